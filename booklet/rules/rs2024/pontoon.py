"""4.2, where it differs: 4.2.1 no longer limits her B/D or her block coefficient."""

from booklet.rules.rs2018 import pontoon


class PontoonChapter(pontoon.PontoonChapter):
    limits_her_form = False
