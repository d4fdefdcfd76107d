"""Facts that the equipment and the documents give, with no state."""
