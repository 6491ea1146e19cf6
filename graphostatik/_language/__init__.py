"""Units, numbers and messages: all that is said to the user or typed by them."""
