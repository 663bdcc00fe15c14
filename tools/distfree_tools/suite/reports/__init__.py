"""Reports. Each is drawn from the JSON form, so a stored report can be shown again."""
