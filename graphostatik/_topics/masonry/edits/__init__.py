"""Tools, handles and fields for joints and loads."""
