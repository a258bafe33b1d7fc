"""The record of one audit, and the questions that re-evaluate a tank."""
