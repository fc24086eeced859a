"""Amendment review, code comparison, validation against tests, sizing and the audit of the rules."""
