"""One module for each page, with the pieces that the page loads later."""
