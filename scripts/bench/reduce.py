"""The means of workloads/reduce.jnl in xarray. Usage: reduce.py model.nc"""

import sys

import numpy as np
import xarray as xr

model = xr.open_dataset(sys.argv[1], decode_times=False)
temp = model.TEMP
thickness = model.DEPTH_bnds[:, 1] - model.DEPTH_bnds[:, 0]
volumes = (thickness * np.cos(np.radians(model.NORTH))).astype("float32")

in_time = temp.mean("TIME")
print(float(in_time.min()), float(in_time.max()), float(in_time.mean()))
in_space = temp.weighted(volumes).mean(("DEPTH", "NORTH", "EAST"))
print(in_space[:3].values, float(in_space.mean()))
