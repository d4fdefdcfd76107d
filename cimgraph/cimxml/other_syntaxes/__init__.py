"""Documents that come as Turtle, TriG, N-Quads, N-Triples or JSON-LD."""
