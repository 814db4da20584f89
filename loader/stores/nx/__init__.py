"""A graph as NetworkX sees it: a view that reads on demand, and a plain copy."""
