"""Vocabularies, profile families, their detection, and structural shapes made from a vocabulary."""
