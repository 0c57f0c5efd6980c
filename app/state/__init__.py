"""The open project, and the undoable edits to it."""
