"""Facts about distribution feeders."""
