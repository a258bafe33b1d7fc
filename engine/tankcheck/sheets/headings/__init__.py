"""What a single heading or cell says, by the inputs' names and the user's map."""
