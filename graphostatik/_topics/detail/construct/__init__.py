"""The sketches of the details. None of them yields a value."""
