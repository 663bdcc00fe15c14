"""Run a peer's own code as its maintainer would: pasted into its interpreter, without distfree."""

import os
import shutil
import subprocess
import sys

from distfree_tools.suite.targets.opening import BUILT_IN
from tests.support import require

_BETWEEN = "--- next script ---"
_WEBR = """
const webR = new (require('webr').WebR)();
webR.init().then(async () => {
  const code = require('fs').readFileSync(0, 'utf8');
  const { output } = await webR.globalShelter.captureR(code, { captureConditions: false });
  for (const { type, data } of output) {
    process[type].write(data + '\\n');
    if (type === 'stderr' && data.startsWith('Error')) process.exitCode = 1;
  }
  webR.close();
});
"""
_JARS = BUILT_IN["commons-math"].jars
_INTERPRETERS = {
    "r": ["Rscript", "-"],
    "coin": ["Rscript", "-"],
    "webr": ["node", "-e", _WEBR],
    "stdlib-js": ["node", "-"],
    "commons-math": ["jshell", "--class-path", os.pathsep.join(_JARS), "-"],
}
# These take seconds to start, and so run all of their scripts in one process.
_SEPARATORS = {
    "webr": f'\ncat("{_BETWEEN}\\n"); rm(list = ls())\n',
    "commons-math": f'\nSystem.out.println("{_BETWEEN}");\n',
}


def paste(target, script):
    """The finished process."""
    command = _INTERPRETERS.get(target, [sys.executable, "-"])
    require(shutil.which(command[0]), command[0])
    require(target != "commons-math" or any(map(os.path.exists, _JARS)), "Commons Math")
    done = subprocess.run(command, input=script + "\n", capture_output=True, text=True, timeout=300)
    require("Cannot find module" not in done.stderr, target)
    require("there is no package called" not in done.stderr, target)
    return done


def printed_by(target, scripts):
    """What each script prints."""
    if target not in _SEPARATORS:
        return [paste(target, script).stdout for script in scripts]
    done = paste(target, _SEPARATORS[target].join(scripts))
    outputs = done.stdout.split(_BETWEEN)
    assert len(outputs) == len(scripts), done.stderr
    return outputs
