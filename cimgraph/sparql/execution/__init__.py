"""Running a query in Oxigraph. It cannot be interrupted, so it runs in a process that can be killed."""
