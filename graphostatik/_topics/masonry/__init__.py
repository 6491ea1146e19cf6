"""What arches and piers share: rigid blocks between joints that carry no tension."""
