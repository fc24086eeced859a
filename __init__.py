"""Clausebook: design-code clauses as data, checked and written up as calculation books."""
