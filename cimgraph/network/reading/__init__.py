"""Reading a model in the same way for every CIM version, through the queries of queries/derive."""
