"""User input to exact values; numbers with an error bound; ranks and selection."""
