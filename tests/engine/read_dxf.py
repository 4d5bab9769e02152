"""Opens DXF files with ezdxf, and prints what is in them as one line of JSON."""

import json
import sys

import ezdxf


def describe(path):
    drawing = ezdxf.readfile(path)
    audit, space = drawing.audit(), drawing.modelspace()

    def circles(layer):
        found = space.query(f'CIRCLE[layer=="{layer}"]')
        return [[circle.dxf.radius, *circle.ocs().to_wcs(circle.dxf.center)] for circle in found]

    return {
        "faults": [fault.message for fault in audit.errors + audit.fixes],
        "units": drawing.units,
        "container": circles("CONTAINER"),
        "items": circles("ITEMS"),
        "labels": [text.dxf.text for text in space.query('TEXT[layer=="LABELS"]')],
    }


print(json.dumps([describe(path) for path in sys.argv[1:]]))
