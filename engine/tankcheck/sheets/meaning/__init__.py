"""What each table holds, and what each of its columns means."""
