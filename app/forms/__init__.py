"""Everything that edits a draft: fields, tables, catalogue items and the tabs that hold them."""
