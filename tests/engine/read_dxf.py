"""Opens DXF files with ezdxf, and prints what is in them as one line of JSON."""

import json
import sys

import ezdxf
from ezdxf import recover


def describe(path):
    drawing = ezdxf.readfile(path)
    audit, space = drawing.audit(), drawing.modelspace()

    def circles(layer):
        found = space.query(f'CIRCLE[layer=="{layer}"]')
        return [[circle.dxf.radius, *circle.ocs().to_wcs(circle.dxf.center)] for circle in found]

    def texts(document, layer):
        return [text.dxf.text for text in document.modelspace().query(f'TEXT[layer=="{layer}"]')]

    def dimension(entity):
        shown = [part.dxf.text for part in entity.virtual_entities() if part.dxftype() == "TEXT"]
        return [entity.dimtype, round(entity.get_measurement(), 9), entity.dxf.text, *shown]

    def outlines(layer):
        found = space.query(f'LWPOLYLINE[layer=="{layer}"]')
        return [[*max(line.get_points("xy")), line.dxf.elevation] for line in found if line.closed]

    return {
        "faults": [fault.message for fault in audit.errors + audit.fixes],
        "units": drawing.units,
        "container": circles("CONTAINER"),
        "items": circles("ITEMS"),
        "labels": texts(drawing, "LABELS"),
        "recovered": texts(recover.readfile(path)[0], "LABELS"),
        "dimensions": [dimension(entity) for entity in space.query("DIMENSION")],
        "rules": {
            "box": outlines("CONTAINER"),
            "wallGap": circles("CLEARANCES") + outlines("CLEARANCES"),
            "distances": texts(drawing, "CLEARANCES"),
            "keepOut": circles("KEEP-OUT"),
            "hatched": [hatch.paths[0].edges[0].radius for hatch in space.query("HATCH")],
            "pins": [list(line.dxf.start.lerp(line.dxf.end).round(9)) for line in space.query('LINE[layer=="PINS"]')],
        },
        "notes": texts(drawing, "NOTES"),
    }


print(json.dumps([describe(path) for path in sys.argv[1:]]))
