"""Reads the workbooks that tankcheck itself wrote, by the map that they carry and with no guessing."""
