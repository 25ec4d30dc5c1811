"""Print the result table. The exit status is 1 if a target is missed."""

import sys
import tempfile
from pathlib import Path

from .measuring import ROOT

# The benchmarks measure with the tests' instruments.
sys.path.insert(0, str(ROOT / "tests"))

from . import angled, batches, contact, core, front_ends, identified, meshes, peers, release, solved_pairs, waiting

SECTIONS = {
    "edits": waiting.edits,
    "display": waiting.display,
    "opened": waiting.opened,
    "files": waiting.files,
    "peers": peers.run,
    "angled": angled.run,
    "stl": core.stl,
    "processes": core.processes,
    "growth": core.growth,
    "limits": core.limits,
    "batch": batches.run,
    "freecad": front_ends.freecad,
    "window": front_ends.window,
    "mesh": meshes.run,
    "contact": contact.run,
    "planetary": core.planetary,
    "solved": solved_pairs.run,
    "opening": core.opening,
    "identify": identified.run,
    "release": release.run,
    "release-freecad": release.recompute,
    "release-batch": release.batch,
}

if not set(sys.argv[1:]) <= set(SECTIONS):
    sys.exit(f"choose from: {' '.join(SECTIONS)}")
print("| Work | Measured | Ratio | Target |\n|---|---|---|---|")
missed = False
for name in sys.argv[1:] or SECTIONS:
    with tempfile.TemporaryDirectory() as folder:
        for row in SECTIONS[name](Path(folder)):
            print(row, flush=True)
            missed |= row.missed
sys.exit(int(missed))
