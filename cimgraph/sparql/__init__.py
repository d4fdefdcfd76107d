"""Parsing, planning and running SPARQL. Knows no CIM."""
