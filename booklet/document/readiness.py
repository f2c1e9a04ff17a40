"""Importing this readies a process to make pages. A worker does so while it has no job."""

from contextlib import suppress

from booklet.document import pdf, workbook  # noqa: F401
from booklet.document.layout import typesetter
from booklet.errors import InputError

with suppress(InputError):  # the first process tells of that
    typesetter()
