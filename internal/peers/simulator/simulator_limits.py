"""Measures the machine's single-precision limits with NumPy, on all its threads."""

import json
import os
import sys
import timeit
from concurrent.futures import ThreadPoolExecutor

import numpy as np


def multiply_adds() -> float:
    """Returns the multiply-adds a second of a large matrix product."""
    size = 3072
    a, out = np.ones((size, size), np.float32), np.ones((size, size), np.float32)
    b = a.copy()
    return size**3 / min(timeit.repeat(lambda: np.matmul(a, b, out), number=1))


def swept_amplitudes() -> float:
    """Returns the amplitudes a second of an in-place sweep over 1 GiB."""
    threads, amplitudes = os.cpu_count() or 1, 1 << 27
    parts = np.array_split(np.ones(2 * amplitudes, np.float32), threads)
    with ThreadPoolExecutor(threads) as pool:

        def sweep() -> None:
            list(pool.map(lambda part: np.multiply(part, -1, out=part), parts))

        return amplitudes / min(timeit.repeat(sweep, number=1))


if __name__ == "__main__":
    limits = {"MultiplyAdds": multiply_adds(), "Amplitudes": swept_amplitudes()}
    json.dump(limits, sys.stdout)
