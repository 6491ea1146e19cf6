"""What gestures and commands do to a problem, free of any toolkit."""
