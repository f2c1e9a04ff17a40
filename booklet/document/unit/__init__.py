"""The pages of a drilling unit or a floating platform."""
