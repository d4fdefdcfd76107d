"""Documents, the merged model, and the way back from a statement to its line."""
