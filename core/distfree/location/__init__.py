"""Location: each test with its confidence interval and its estimate."""
