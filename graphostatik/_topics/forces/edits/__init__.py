"""Tools, handles and fields of a `forces` problem."""
