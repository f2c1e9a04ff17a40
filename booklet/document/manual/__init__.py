"""Appendix 1, 3.6: the method by hand, its worked example and its blank forms."""
