"""Sound adapters that share no code with the core. The suite must fail none of their answers."""
