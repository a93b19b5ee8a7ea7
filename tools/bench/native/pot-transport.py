"""Times POT's exact solver. The file has the supplies, the demands and then the square matrix, as doubles."""

import json
import sys
import time

import numpy
import ot

side = int(sys.argv[2])
numbers = numpy.fromfile(sys.argv[1]).reshape(side + 2, side)
supply, demand, costs = numbers[0], numbers[1], numbers[2:]

start = time.perf_counter()
# The default limit on pivots stops it short of the optimum at this size.
plan = ot.emd(supply, demand, costs, numItermax=2**31 - 1)
elapsed = time.perf_counter() - start
print(json.dumps({"value": float(numpy.vdot(plan, costs)), "ms": 1000 * elapsed}))
