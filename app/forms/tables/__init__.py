"""The one table editor, with copy and paste for Excel."""
