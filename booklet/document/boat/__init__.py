"""The pages of a boat under ISO 12217-3: her tables and drawings."""
