"""What the guidance says of this ship, found in her results."""
