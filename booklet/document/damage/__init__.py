"""The operational information of RD 31.60.27-85: its board, graphs and tables."""
