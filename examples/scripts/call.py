"""Calls Harbinger from Python. Usage: python3 call.py PATH_TO_HARBINGER"""

import json
import random
import subprocess
import sys

random.seed(1)
x = [random.gauss(0, 1) for _ in range(1000)]
y = [previous * random.gauss(0, 1) for previous in [0] + x[:-1]]
table = "x,y\n" + "".join(f"{a},{b}\n" for a, b in zip(x, y))

command = [sys.argv[1], "test", "-", "--resample", "local", "--format", "json"]
finished = subprocess.run(command, input=table, stdout=subprocess.PIPE, text=True, check=True)
for result in json.loads(finished.stdout)["results"]:
    print(result["cause"], "->", result["effect"], result["pResampled"])
