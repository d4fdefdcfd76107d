"""From many findings to a short list of things to mend."""
