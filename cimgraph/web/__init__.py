"""The workbench: pages to explore a model, and a read-only SPARQL endpoint."""
