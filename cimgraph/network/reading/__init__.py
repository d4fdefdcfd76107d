"""Reading a model in the same way for every CIM version: by roles, and through the files of queries/."""
