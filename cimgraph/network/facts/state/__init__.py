"""Facts about the solved state."""
