"""The results of many tanks, as a page, a table or a workbook."""
