"""Tests and estimates of a monotone trend. All rest on Kendall's law."""
