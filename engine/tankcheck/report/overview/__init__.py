"""What a reader needs first, and the figures and names that every kind of output shares."""
