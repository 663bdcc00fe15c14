"""Why two programs disagree: their defaults, conventions and known faults, as data."""

# Importing these enters their records in the catalog.
from distfree.explaining import (
    faults as faults,
    fits as fits,
    habits as habits,
    of_families as of_families,
    of_ranks as of_ranks,
    of_tables as of_tables,
    printing as printing,
    published as published,
    slips as slips,
)
