"""Workspaces: documents kept with a manifest, and Oxigraph stores as an index to them."""
