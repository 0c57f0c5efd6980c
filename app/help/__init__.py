"""The manual, the verification report and the About box."""
