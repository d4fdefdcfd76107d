"""Where rules come from: built-in files, and the shapes that users bring."""
