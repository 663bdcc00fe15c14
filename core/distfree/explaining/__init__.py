"""Why two programs disagree: the conventions behind a reported p-value."""
