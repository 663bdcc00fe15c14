"""An adapter for protocol 1 that speaks from a script, and writes down what it hears."""

import json
import sys
from pathlib import Path

if __name__ == "__main__":
    script = json.loads(Path(sys.argv[1]).read_text())
    with open(sys.argv[2], "w") as heard:
        for place, line in enumerate(sys.stdin):
            print(line, end="", file=heard, flush=True)
            if place == 0:
                reply = script["handshake"]
            else:
                replies = script["replies"]
                reply = {"id": json.loads(line)["id"], **replies[(place - 1) % len(replies)]}
            print(json.dumps(reply), flush=True)
