"""The rule language: from pack files to a compiled plan."""
