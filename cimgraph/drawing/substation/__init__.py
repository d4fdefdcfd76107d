"""One substation as a single-line diagram."""
