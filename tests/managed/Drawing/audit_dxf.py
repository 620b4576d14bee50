"""Prints, as JSON, what the independent reader ezdxf finds in a DXF file."""

import json
import sys

import ezdxf

drawing = ezdxf.readfile(sys.argv[1])
audit = drawing.audit()
model = drawing.modelspace()
print(json.dumps({
    "Complaints": [entry.message for entry in audit.errors + audit.fixes],
    "UndefinedLayers": [entity.dxf.layer for entity in model if entity.dxf.layer not in drawing.layers],
    "Texts": [f"{text.dxf.layer} {text.plain_text()}" for text in model.query("TEXT")],
    "ClosedOutlines": [
        outline.dxf.layer + "".join(f" {x:g},{y:g}" for x, y in outline.vertices())
        for outline in model.query("LWPOLYLINE") if outline.closed
    ],
}))
