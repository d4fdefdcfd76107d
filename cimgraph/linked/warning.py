"""Warnings about joined data."""

import logging

from cimgraph.text import printable


def warn(message: str) -> None:
    """Goes to standard error, unless the program has set up logging."""
    logging.getLogger("cimgraph").warning("cimgraph: warning: %s", printable(message))
