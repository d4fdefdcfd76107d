"""Moving a model to another CIM version or to node-breaker form, and comparing models across such a move."""
