"""The tank model, and its form as columns."""
