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

    return {
        "faults": [fault.message for fault in audit.errors + audit.fixes],
        "units": drawing.units,
        "container": circles("CONTAINER"),
        "items": circles("ITEMS"),
        "labels": texts(drawing, "LABELS"),
        "recovered": texts(recover.readfile(path)[0], "LABELS"),
        "notes": texts(drawing, "NOTES"),
    }


print(json.dumps([describe(path) for path in sys.argv[1:]]))
