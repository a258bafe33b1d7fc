"""Many tanks at once: registers in, ranked results out."""
