"""Balanced packing by SciPy's SLSQP from random starts."""

import json
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize

Floats = NDArray[np.float64]
Function = Callable[[Floats], Floats]


@dataclass(frozen=True)
class Rules:
    """Items are named by their index. Without `max_offset`, the centroid must be at the centre."""

    pins: Sequence[tuple[int, float, float]] = ()
    apart: Sequence[tuple[int, int, float]] = ()
    gap: float = 0.0
    wall_gap: float = 0.0
    max_offset: float | None = None


class Packing:
    """A `point` has every x, every y, and the radius. SLSQP sees only those that are free, in a `unit` near 1."""

    def __init__(self, radii: Floats, masses: Floats, rules: Rules) -> None:
        self.count, self.unit = len(radii), float(radii.mean())
        self.radii = radii / self.unit
        self.to_wall = (radii + rules.wall_gap) / self.unit
        self.max_offset = None if rules.max_offset is None else rules.max_offset / self.unit
        self.centroid = np.hstack([np.kron(np.eye(2), masses / masses.sum()), np.zeros((2, 1))])

        self.pins = np.full(2 * self.count + 1, np.nan)
        for item, x, y in rules.pins:
            self.pins[[item, self.count + item]] = x / self.unit, y / self.unit
        self.free = np.isnan(self.pins)

        gaps = np.full((self.count, self.count), float(rules.gap))
        for first, second, distance in rules.apart:
            gaps[first, second] = gaps[second, first] = max(distance, gaps[first, second])
        a, b = np.triu_indices(self.count, 1)
        moves = self.free[a] | self.free[b]
        self.first, self.second = a[moves], b[moves]
        self.touch = (self.radii[a] + self.radii[b] + gaps[a, b] / self.unit)[moves]

    def point(self, variables: Floats) -> Floats:
        point = self.pins.copy()
        point[self.free] = variables
        return point

    def clearances(self, point: Floats) -> Floats:
        """Between pairs, and then from the wall, as differences of squares."""
        x, y = point[:-1].reshape(2, -1)
        a, b = self.first, self.second
        pairs = (x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2 - self.touch**2
        return np.concatenate([pairs, (point[-1] - self.to_wall) ** 2 - x**2 - y**2])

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
        jacobian[walls, -1] = 2 * (point[-1] - self.to_wall)
        return jacobian

    def constraint(self, kind: str, value: Function, jacobian: Function) -> dict[str, object]:
        return {
            "type": kind,
            "fun": lambda variables: value(self.point(variables)),
            "jac": lambda variables: jacobian(self.point(variables))[..., self.free],
        }

    def balance(self) -> dict[str, object]:
        centroid, limit = self.centroid, self.max_offset
        if limit is None:
            return self.constraint("eq", lambda point: centroid @ point, lambda _: centroid)
        return self.constraint(
            "ineq",
            lambda point: limit**2 - np.sum((centroid @ point) ** 2),
            lambda point: -2 * (centroid @ point) @ centroid,
        )

    def descend(self, random: np.random.Generator) -> Floats:
        reach = np.sqrt(np.sum(self.radii**2))
        coordinates = int(self.free.sum()) - 1
        start = np.append(random.uniform(-reach, reach, coordinates), 1.5 * reach)
        gradient = np.append(np.zeros(coordinates), 1.0)
        result = minimize(
            lambda variables: variables[-1],
            start,
            jac=lambda _: gradient,
            method="SLSQP",
            bounds=[(None, None)] * coordinates + [(self.to_wall.max(), None)],
            constraints=[self.constraint("ineq", self.clearances, self.clearance_jacobian), self.balance()],
            options={"maxiter": 500, "ftol": 1e-9},
        )
        return self.unit * self.point(result.x)[:-1].reshape(2, -1).T


def restarts(
    radii: list[float], masses: list[float], seconds: float, seed: int, **rules: Any
) -> Iterator[dict[str, object]]:
    began = time.perf_counter()
    packing = Packing(np.array(radii), np.array(masses), Rules(**rules))
    random = np.random.default_rng(seed)
    while time.perf_counter() - began < seconds:
        centres = packing.descend(random)
        if np.isfinite(centres).all():
            yield {"seconds": time.perf_counter() - began, "centres": centres.tolist()}


if __name__ == "__main__":
    print(json.dumps(list(restarts(**json.loads(sys.argv[1])))))
