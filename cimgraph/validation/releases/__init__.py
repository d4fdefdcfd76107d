"""ENTSO-E's published shapes: recognising a release, and running each file in its scope."""
