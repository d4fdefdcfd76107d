"""Buses, islands, feeders and electrical calculations."""
