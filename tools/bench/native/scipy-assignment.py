"""Times SciPy's linear_sum_assignment: scipy-assignment.py FILE ROWS MAX_COST, where FILE holds doubles, row by row."""

import json
import math
import sys
import time

import numpy
from scipy.optimize import linear_sum_assignment

path, row_count, max_cost = sys.argv[1], int(sys.argv[2]), float(sys.argv[3])
costs = numpy.fromfile(path).reshape(row_count, -1)

# SciPy has no partial assignment. A stand-in above any total makes it pair as many as it can, and is not timed.
stand_in = math.ceil(max_cost * min(costs.shape)) + 1 if math.isfinite(max_cost) else math.inf
padded = numpy.where(costs > max_cost, stand_in, costs)

start = time.perf_counter()
rows, columns = linear_sum_assignment(padded)
ms = 1000 * (time.perf_counter() - start)

paid = costs[rows, columns]
print(json.dumps({"value": math.fsum(paid[paid <= max_cost]), "ms": ms}))
