"""The inputs of a cold-formed section's check."""

from typing import Any

from ..core.fields import Field, choice, quantity
from . import profile_model

MORE_FORCES = Field(
    "MoreForces", "More forces", "Further sets of forces, as in a case file", "data", []
)


def _member(obj: Any) -> bool:
    return bool(obj.Member)


def _local(obj: Any) -> bool:
    return bool(obj.LocalForce.Value)


def _buckling_length(name: str, label: str, key: str) -> Field:
    return quantity(
        name,
        label,
        "Buckling length; 0 for the whole length",
        0,
        "mm",
        key=f"member.{key}",
        when=_member,
        optional=True,
    )


FORCES = (
    quantity(
        "Compression",
        "Compression",
        "The axial force N; negative for tension",
        0,
        "N",
        key="forces.N",
    ),
    quantity("M_y", "M_y", "Positive if it compresses the top", 0, "N*mm", key="forces.M_y"),
    quantity(
        "M_z", "M_z", "Positive if it compresses the side of greater y", 0, "N*mm", key="forces.M_z"
    ),
    quantity("V_z", "V_z", "The shear force along z, upright", 0, "N", key="forces.V_z"),
    quantity("V_y", "V_y", "The shear force along y, sideways", 0, "N", key="forces.V_y"),
    quantity("LocalForce", "Local force", "A load or reaction on the webs", 0, "N", key="forces.F"),
)
GROUPS = {
    "Profile": profile_model.PROFILE_FIELDS,
    "Design forces": (
        *FORCES,
        quantity(
            "Bearing",
            "Bearing",
            "The length over which it acts",
            50,
            "mm",
            key="bearing.length",
            when=_local,
        ),
        quantity(
            "EndDistance",
            "From the end",
            "Clear distance from the bearing to the member's end",
            0,
            "mm",
            key="bearing.end_distance",
            when=_local,
        ),
        Field(
            "Opposed",
            "Another force opposes it",
            "On the other flange, within 1.5 web depths",
            "flag",
            False,
            key="bearing.opposed",
            when=_local,
        ),
        Field(
            "WebHeld",
            "The web cannot rotate",
            "As in two channels back to back; bolts in the flanges are not enough",
            "flag",
            False,
            key="bearing.web_held",
            when=_local,
        ),
        Field(
            "OnCleats",
            "On cleats",
            "Cleats hold the web at the supports, and take the reactions",
            "flag",
            False,
            key="on_cleats",
        ),
    ),
    "Member": (
        Field(
            "Restrained",
            "Held sideways and in twist",
            "As by sheeting on a flange",
            "flag",
            False,
            key="restrained",
        ),
        choice(
            "HeldFlange",
            "Held flange",
            "The other flange can buckle where it is compressed, as under uplift",
            {"top": "Top", "bottom": "Bottom", "both": "Both"},
            key="held_flange",
            when=lambda obj: obj.Restrained,
        ),
        Field("Member", "Check buckling", "Of a member with forks at both ends", "flag", False),
        quantity("Length", "Length", "0 for the length of the solid", 0, "mm", when=_member),
        _buckling_length("LengthY", "L_y", "length_y"),
        _buckling_length("LengthZ", "L_z", "length_z"),
        _buckling_length("LengthT", "L_T", "length_T"),
        choice(
            "Diagram",
            "Moments",
            "How the moments run along the member",
            {
                "uniform": "Uniform",
                "distributed": "From a uniform load",
                "point": "From a load at mid-span",
                "linear": "From zero at one end",
            },
            key="member.diagram",
            when=_member,
        ),
        choice(
            "LoadLevel",
            "Load acts on",
            "A load on the compressed flange tips the member sooner",
            {"flange": "Compressed flange", "shear_centre": "Shear centre"},
            key="member.load_level",
            when=lambda obj: obj.Member and obj.Diagram in ("distributed", "point"),
        ),
        choice(
            "Curve",
            "Curve",
            "By shape: b for a lipped channel, else c",
            {"auto": "By shape", "a": "a", "b": "b", "c": "c"},
            when=_member,
        ),
    ),
    "Method": (
        *profile_model.METHOD_FIELDS,
        Field(
            "Iterate",
            "Iterate the stiffeners",
            "The optional loop of 5.5.3",
            "flag",
            True,
            key="iterate_stiffeners",
        ),
        choice(
            "CriticalStress",
            "Buckling by",
            "Where the critical stresses come from",
            {"formula": "Formulas", "numerical": "Finite strips"},
            key="critical_stress",
        ),
        choice(
            "Forming",
            "Forming",
            "For the average yield strength",
            {"pressed": "Press brake", "rolled": "Roll forming"},
            key="forming",
        ),
    ),
    "Factors": profile_model.RESISTANCE_FACTORS,
    "Model": (*profile_model.PROFILE_DATA, MORE_FORCES),
}
