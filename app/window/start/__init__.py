"""The start page: new designs, examples and recent files."""
