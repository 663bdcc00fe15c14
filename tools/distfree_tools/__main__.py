"""`python -m distfree_tools` is the `distfree` command."""

import sys

from distfree_tools.cli import main

if __name__ == "__main__":
    sys.exit(main())
