"""Catalogue items: choosing one, editing its figures, and the user's own library."""
