"""Groups of rivets or bolts under any load in their plane."""
