"""One module for each output format, all from the one findings model."""
