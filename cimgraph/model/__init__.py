"""Documents as RDF: typed columns, the merged graph, its Oxigraph store and queries."""
