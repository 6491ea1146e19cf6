"""Drawing masonry and its line of pressure."""
