"""Writes tankcheck's own workbooks: blank, or with a tank in them. `workbooks` reads them back."""
