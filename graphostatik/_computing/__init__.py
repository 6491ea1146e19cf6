"""The computed route: values with their working."""
