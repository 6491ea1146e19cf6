"""Tools, handles and fields of a pier."""
