"""Each table of the booklet, as data that pages and workbook both print."""
