"""A girder, box, deck or tank, whose panels are checks of their own."""

import json
from typing import Any

from ...engine.errors import InputError
from ...geometry.stresses.analyses import Analysis
from ...geometry.structures.reader import USUAL_THICKNESS
from ..core.fields import Field, choice, quantity, when
from ..core.objects import FURTHER_SOURCES, ObjectType
from ..proxy import HIDDEN, OUTPUT

PLACE = Field("Place", "Place", "Which panel of its structure this is", "data", {})
"""A field of a panel's check. It is empty for a panel that was not found in a structure."""

STRUCTURE = ObjectType(
    "structure",
    "Structure",
    {
        "Stresses": (
            choice(
                "Stresses",
                "Stresses",
                "Each panel's own loads add to them",
                {"own": "Each panel's own", "table": "From N, M and V", "fem": "From FEM results"},
            ),
            Field(
                "Factor",
                "Factor",
                "Turns the results into design values",
                "number",
                1.0,
                when=when("Stresses", "fem"),
            ),
            choice(
                "Axis",
                "Girder along",
                "Its x starts where the model does",
                {"longest": "Its longest side", "X": "Global X", "Y": "Global Y", "Z": "Global Z"},
                when=when("Stresses", "table"),
            ),
            Field("Forces", "Forces", "Rows of combination, x, N, M and V", "data", []),
        ),
        "Faces": (
            quantity(
                "FaceThickness",
                "Faces are",
                "The thickness of faces that have none from a FEM analysis",
                USUAL_THICKNESS,
                "mm",
            ),
        ),
    },
    {"Source": "App::PropertyLinkSubGlobal", **FURTHER_SOURCES},
)


def require_same_inputs(structure: Any, analysis: Analysis, geometry: str) -> None:
    """Refuse FEM results whose inputs have changed since they were first read.

    A FEM result has no date, so the structure stores a digest of its inputs. `geometry` identifies
    the checked model, if that is not the meshed one.
    """
    if "SolvedInputs" not in structure.PropertiesList:
        tip = "Digests of FEM results, and of the inputs that they were first seen with"
        structure.addProperty("App::PropertyString", "SolvedInputs", "Model", tip, HIDDEN | OUTPUT)
    noted, inputs = json.loads(structure.SolvedInputs or "{}"), analysis.inputs_digest + geometry
    if analysis.result_digest not in noted:
        noted[analysis.result_digest] = inputs
        structure.SolvedInputs = json.dumps(noted)
    if noted[analysis.result_digest] != inputs:
        raise InputError(
            f"The result of {analysis.name} is older than its loads, supports, materials or sizes. "
            "Delete the result, and solve it again."
        )
