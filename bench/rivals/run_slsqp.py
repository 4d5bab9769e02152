"""Balanced packing by SciPy's SLSQP from random starts. The variables are every x, every y, and the radius."""

import json
import sys
import time
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize

Floats = NDArray[np.float64]


class Packing:
    def __init__(self, radii: Floats, masses: Floats) -> None:
        self.radii = radii
        self.count = len(radii)
        self.first, self.second = np.triu_indices(self.count, 1)
        self.centroid = np.hstack([np.kron(np.eye(2), masses / masses.sum()), np.zeros((2, 1))])

    def clearances(self, point: Floats) -> Floats:
        """Between pairs, and then from the wall, as differences of squares."""
        x, y = point[:-1].reshape(2, -1)
        a, b = self.first, self.second
        pairs = (x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2 - (self.radii[a] + self.radii[b]) ** 2
        return np.concatenate([pairs, (point[-1] - self.radii) ** 2 - x**2 - y**2])

    def clearance_jacobian(self, point: Floats) -> Floats:
        a, b = self.first, self.second
        pairs, items = np.arange(len(a)), np.arange(self.count)
        walls = len(a) + items
        jacobian = np.zeros((len(a) + self.count, len(point)))
        for offset in (0, self.count):
            slope = 2 * (point[offset + a] - point[offset + b])
            jacobian[pairs, offset + a] = slope
            jacobian[pairs, offset + b] = -slope
            jacobian[walls, offset + items] = -2 * point[offset + items]
        jacobian[walls, -1] = 2 * (point[-1] - self.radii)
        return jacobian

    def descend(self, random: np.random.Generator) -> Floats:
        reach = np.sqrt(np.sum(self.radii**2))
        start = np.append(random.uniform(-reach, reach, 2 * self.count), 1.5 * reach)
        gradient = np.append(np.zeros(2 * self.count), 1.0)
        result = minimize(
            lambda point: point[-1],
            start,
            jac=lambda _: gradient,
            method="SLSQP",
            bounds=[(None, None)] * (2 * self.count) + [(self.radii.max(), None)],
            constraints=[
                {"type": "ineq", "fun": self.clearances, "jac": self.clearance_jacobian},
                {"type": "eq", "fun": lambda point: self.centroid @ point, "jac": lambda _: self.centroid},
            ],
            options={"maxiter": 500, "ftol": 1e-9},
        )
        return np.asarray(result.x[:-1]).reshape(2, -1).T


def restarts(radii: list[float], masses: list[float], seconds: float, seed: int) -> Iterator[dict[str, object]]:
    began = time.perf_counter()
    # SLSQP does not scale its variables.
    unit = float(np.mean(radii))
    packing = Packing(np.array(radii) / unit, np.array(masses))
    random = np.random.default_rng(seed)
    while time.perf_counter() - began < seconds:
        centres = unit * packing.descend(random)
        if np.isfinite(centres).all():
            yield {"seconds": time.perf_counter() - began, "centres": centres.tolist()}


if __name__ == "__main__":
    print(json.dumps(list(restarts(**json.loads(sys.argv[1])))))
