"""Where the tables are on a sheet, before their headings have a meaning."""
