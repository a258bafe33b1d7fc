"""From the cells of understood tables to the inputs of tanks."""
