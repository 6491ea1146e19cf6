"""Tools, handles and fields of a truss."""
