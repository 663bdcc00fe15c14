"""`python -m tests.grid` rewrites golden/grid; given the names of sweeps, only those."""

import sys

from distfree_tools.storage import write_atomically
from distfree_tools.suite.golden.collection import golden_root
from tests.grid.build import SWEEPS, file_text

for name in sys.argv[1:] or SWEEPS:
    text = file_text(name)
    write_atomically(golden_root() / "grid" / f"{name}.yaml", text)
    print(f"{name}.yaml", text.count("\n- id:"))
