"""RD 31.60.27-85: the operational information on damage stability of dry cargo ships."""
