"""From files to a stored graph: `acquire` gets them, `building` makes the graph, and `stores` keeps it."""
