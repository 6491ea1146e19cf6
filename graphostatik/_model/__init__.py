"""What every problem and document has in common."""
