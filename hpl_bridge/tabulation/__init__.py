"""Tables of values: their points, the work on them, and their formats."""
