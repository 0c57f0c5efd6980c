"""What keeps a user's work from being lost: autosave, the backup, locks and the log."""
