"""Results to pages: languages, numbering, tables, figures and the workbook."""
