"""The drawings of a column. None of them yields a value."""
