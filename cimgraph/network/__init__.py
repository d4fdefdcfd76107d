"""What follows from a model: buses, feeders, the solved state, and all these as facts for shapes and queries.

`reading` runs the queries that get the data, `buses`, `feeders` and `state` calculate, `facts` states the
results as `net:` terms, and `named` runs the named queries on those.
"""
