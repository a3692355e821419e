"""Starting a student's program, and exchanging requests and replies with it."""
