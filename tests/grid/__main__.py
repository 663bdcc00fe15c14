"""`python -m tests.grid` rewrites golden/grid."""

from distfree_tools.golden.suite import golden_root
from distfree_tools.storage import write_atomically
from tests.grid.build import files

for name, text in files():
    write_atomically(golden_root() / "grid" / name, text)
    print(name, text.count("\n- id:"))
