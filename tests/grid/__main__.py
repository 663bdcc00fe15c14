"""`python -m tests.grid` rewrites golden/grid."""

from distfree_tools.storage import write_atomically
from distfree_tools.suite.golden.collection import golden_root
from tests.grid.build import files

for name, text in files():
    write_atomically(golden_root() / "grid" / name, text)
    print(name, text.count("\n- id:"))
