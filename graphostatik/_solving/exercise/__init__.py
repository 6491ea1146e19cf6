"""A student's drawing, judged against the hidden solution."""
