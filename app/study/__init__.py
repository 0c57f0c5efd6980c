"""The dialogs of sizing and sweeps."""
