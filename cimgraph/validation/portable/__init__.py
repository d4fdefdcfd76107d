"""The built-in rules for other SHACL tools: one shapes file, and the model with the facts that it reads."""
