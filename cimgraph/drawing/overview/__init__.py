"""The whole network: its sites, where they are, and the branches between them."""
