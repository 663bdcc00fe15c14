"""The generator of golden/grid. Its values come from the oracles, never from the core."""
