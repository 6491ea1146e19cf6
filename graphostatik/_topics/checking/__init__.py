"""What the kinds that check a member or a joint share."""
