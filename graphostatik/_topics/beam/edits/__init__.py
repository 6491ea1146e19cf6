"""Tools, handles and fields of a beam."""
