"""One layout by circlify, which takes areas and packs them into the unit circle."""

import json
import sys
import time

from circlify import circlify


def pack(radii: list[float]) -> dict[str, object]:
    areas = [{"id": index, "datum": radius**2} for index, radius in enumerate(radii)]
    began = time.perf_counter()
    circles = circlify(sorted(areas, key=lambda area: -area["datum"]))
    seconds = time.perf_counter() - began
    circles.sort(key=lambda circle: circle.ex["id"])
    scale = radii[0] / circles[0].r
    return {"seconds": seconds, "centres": [[scale * circle.x, scale * circle.y] for circle in circles]}


if __name__ == "__main__":
    print(json.dumps([pack(**json.loads(sys.argv[1]))]))
