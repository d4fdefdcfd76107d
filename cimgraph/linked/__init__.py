"""Joining a model with other ontologies: inference, alignments and publishing."""
