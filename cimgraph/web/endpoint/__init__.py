"""The SPARQL endpoint. Oxigraph cannot be interrupted, so queries run in processes that can be killed."""
