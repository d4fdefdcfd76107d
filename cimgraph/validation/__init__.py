"""Which shapes run on which data, and the findings that they give."""
