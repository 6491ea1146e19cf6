"""Tools, handles and fields of an arch."""
