"""Report templates and their stylesheet."""
