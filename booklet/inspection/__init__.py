"""A picture of the model as it was read, with what looks wrong marked on it."""
