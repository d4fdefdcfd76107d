"""Faults of the files themselves, which the merged graph does not show."""
