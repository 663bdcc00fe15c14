"""The properties that every catalogued procedure must have."""
