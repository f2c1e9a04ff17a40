"""GOST ISO 12217-3: stability and buoyancy of boats under 6 m."""
