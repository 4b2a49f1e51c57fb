"""Runs Harbinger for the study scripts, and prints Markdown tables."""

import json
import os
import pathlib
import subprocess

ROOT = pathlib.Path(__file__).resolve().parent.parent
LAUNCHER = os.environ.get("HARBINGER", str(ROOT / "harbinger"))
FIGURES = ROOT / "docs" / "figures"


def study(process, options, *more):
    """Returns the result rows of one `harbinger study`."""
    command = [LAUNCHER, "study", process, *options.split(), *map(str, more), "--format", "json"]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)["results"]


def table(title, header, rows):
    print(f"\n{title}\n")
    for row in [header, ["---"] * len(header), *rows]:
        print("| " + " | ".join(map(str, row)) + " |", flush=True)
