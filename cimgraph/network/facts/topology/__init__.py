"""Facts about buses and islands."""
