"""Text to expressions. `load.read_file` reads a file of any format."""
