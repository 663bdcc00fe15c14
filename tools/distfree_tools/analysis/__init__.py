"""Users' files, and pictures of their tests."""
