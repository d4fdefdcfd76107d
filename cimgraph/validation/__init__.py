"""Which shapes on which data, screening, pySHACL and findings."""
