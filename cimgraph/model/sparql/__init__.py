"""Reading and rewriting SPARQL.

Oxigraph does not expose its parser, and rdflib's is a hundred times slower than this one and cannot write a query back.
"""
