"""The one evaluator, on columns."""
