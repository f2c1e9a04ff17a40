"""What each chapter of the rules has found for its own pages: typed, frozen, ready for JSON."""
