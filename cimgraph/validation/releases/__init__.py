"""Published releases of shapes: recognising one, and running each of its files in its scope."""
