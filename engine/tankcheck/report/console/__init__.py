"""Each command's result as plain lines for the terminal."""
