"""RDF terms, statements and graphs, held in columns. Knows no CIM."""
