"""From converted drafts to the documents that are written."""
