"""Writes the example grids. Needs only the standard library, so the examples do not depend on the code they test."""
