"""Libraries under test: each is a child process that speaks JSON lines."""
