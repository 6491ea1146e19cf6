"""The computed route for sections."""
