"""Appendix 1 of 2024."""

from booklet.rules.rs2018 import appendix

REQUIREMENTS = appendix.REQUIREMENTS
