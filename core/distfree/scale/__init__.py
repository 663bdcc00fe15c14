"""Tests of whether two samples differ in spread."""
