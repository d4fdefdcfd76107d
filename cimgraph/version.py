# Raise it with each release: a workspace trusts only an index that this version built.
__version__ = "0.3.0"
