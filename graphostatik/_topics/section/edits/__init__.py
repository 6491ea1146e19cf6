"""Tools, handles and fields of a section."""
