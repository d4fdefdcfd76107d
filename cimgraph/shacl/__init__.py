"""A SHACL engine for any graph: screen for suspects, then let pySHACL judge them."""
