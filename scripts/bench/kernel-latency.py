"""Times this kernel beside ipykernel, as jupyter_client sees them. Register the kernel first."""

import subprocess
from statistics import median
from time import perf_counter

from jupyter_client.manager import KernelManager

SMALL_CELLS = {"ferret": "say `1 + 1`", "python3": "print(1 + 1)"}
LAUNCHES = 9
ROUND_TRIPS = 200


def measure(name):
    """Seconds from launch to the kernel_info reply, and for the round trip of a small cell."""
    manager = KernelManager(kernel_name=name)
    start = perf_counter()
    manager.start_kernel(stderr=subprocess.DEVNULL)
    client = manager.client()
    client.start_channels()
    client.kernel_info(reply=True, timeout=60)
    launch = perf_counter() - start

    client.wait_for_ready()
    trips = []
    for _ in range(ROUND_TRIPS):
        start = perf_counter()
        client.execute_interactive(SMALL_CELLS[name], output_hook=lambda message: None)
        trips.append(perf_counter() - start)
    client.stop_channels()
    manager.shutdown_kernel()
    return launch, median(trips)


# The kernels take turns, so that a change in the machine's load falls on both.
rounds = [{name: measure(name) for name in SMALL_CELLS} for _ in range(LAUNCHES)]
for name in SMALL_CELLS:
    launch, trip = (1000 * median(times) for times in zip(*(each[name] for each in rounds)))
    print(f"{name:8} kernel_info after {launch:4.0f} ms, small cell in {trip:4.1f} ms")
