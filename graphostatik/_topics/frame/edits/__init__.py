"""Tools, handles and fields of a frame."""
