"""Building the graph: reading files, parsing each resource, and linking them."""
