"""The calculation as an engineer checks it: the inputs, each step and the summary tables."""
