"""Results to documents: a model of blocks and mathematics, the calculation book, and their PDF and HTML forms."""
