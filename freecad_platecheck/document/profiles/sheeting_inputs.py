"""The inputs of the check of sheeting, and of its loads."""

from typing import Any

from ...files.cases.by_kind.sheeting import MOST_SPANS
from ..core.fields import Field, choice, quantity, when
from ..core.objects import ObjectType
from ..inputs import loading
from ..inputs.actions import ACTION_FIELDS
from . import profile_model

SHEET_LOAD = ObjectType(
    "sheet_load",
    "Load",
    {
        "Load": (
            choice(
                "Kind",
                "Kind",
                "Either acts over the whole sheet",
                {"pressure": "Pressure", "self_weight": "Self-weight"},
            ),
            quantity(
                "Pressure",
                "Pressure",
                "Positive downwards, and negative for uplift",
                0.00075,
                "MPa",
                when=when("Kind", "pressure"),
            ),
            Field(
                "WeightFactor",
                "Factor",
                "A factor on the sheet's weight",
                "number",
                1.0,
                when=when("Kind", "self_weight"),
            ),
        ),
        "Action": ACTION_FIELDS,
    },
)


def _perforated(obj: Any) -> bool:
    return bool(obj.Pattern != "none")


def _in_web(obj: Any) -> bool:
    return _perforated(obj) and obj.Zone == "web"


def _banded(obj: Any) -> bool:
    return _in_web(obj) and obj.Banded


def _further_span(number: int) -> Field:
    return quantity(
        f"Span{number}",
        f"Span {number}",
        "0 for the same as the first",
        0,
        "mm",
        when=lambda obj: obj.Spans >= number,
    )


SPANS = (
    quantity("Span1", "Span", "0 to divide the length of the solid", 0, "mm"),
    *map(_further_span, range(2, MOST_SPANS + 1)),
)
GROUPS = {
    "Profile": profile_model.PROFILE_FIELDS,
    "Perforation": (
        choice(
            "Pattern",
            "Pattern",
            "How the holes are laid out",
            {"none": "None", "square": "Square", "triangular": "Triangular"},
        ),
        quantity(
            "Diameter",
            "Diameter",
            "The diameter d of a hole",
            5,
            "mm",
            key="perforation.diameter",
            when=_perforated,
        ),
        quantity(
            "Spacing",
            "Spacing",
            "The distance a between the centres of holes",
            12.5,
            "mm",
            key="perforation.spacing",
            when=_perforated,
        ),
        choice(
            "Zone",
            "Zone",
            "Which of the walls have holes",
            {"web": "Webs", "flange": "Flanges"},
            key="perforation.zone",
            when=_perforated,
        ),
        quantity(
            "PerforatedWidth",
            "Width",
            "s_per along a web; 0 for all of it",
            0,
            "mm",
            key="perforation.width",
            when=_in_web,
            optional=True,
        ),
        Field(
            "Banded",
            "Only between two levels",
            "Otherwise the whole web is thinned",
            "flag",
            False,
            when=_in_web,
        ),
        Field(
            "Band",
            "Levels z",
            "Where the holes begin and end, in the profile's axes",
            "point",
            [0, 0],
            key="perforation.between",
            when=_banded,
        ),
        choice(
            "ThicknessRule",
            "Rule for t_b",
            "GRISPE prints one formula, and its example uses another",
            {"thinner": "The thinner", "printed": "As printed", "example": "As in the example"},
            key="perforation.t_b_rule",
            when=when("Pattern", "square"),
        ),
    ),
    "Spans": (
        Field("Spans", "Spans", "How many; 0 for resistances alone", "count", 1),
        *SPANS,
        choice(
            "SupportType",
            "Supports",
            "A cold-formed C or Z, or a round tube, counts as a bearing of 10 mm",
            {"flat": "Flat and stiff", "cold_formed": "Cold-formed or tube"},
            key="support_type",
        ),
        quantity(
            "Bearing",
            "Inner bearing",
            "The length of an inner support",
            60,
            "mm",
            key="bearing",
            optional=True,
        ),
        Field(
            "SpanRatio",
            "Deflection L /",
            "The span over its greatest deflection; 0 for no limit",
            "number",
            200,
            key="limits.span_ratio",
            optional=True,
        ),
    ),
    "Method": (
        *profile_model.METHOD_FIELDS,
        Field(
            "IterateWebStrips",
            "Wider web strips",
            "0.95 in place of 0.76 in s_eff,0, as EN 1993-1-3, 5.5.3.4.3(16) allows with iteration",
            "flag",
            False,
            key="iterate_web_strips",
        ),
        choice(
            "Stiffness",
            "Stiffness",
            "For deflection. The effective section under the service moment is the safer one",
            {"interpolated": "Interpolated, 7.1(3)", "effective": "Effective section"},
            key="stiffness",
        ),
    ),
    "Factors": (*profile_model.RESISTANCE_FACTORS, *loading.EN_1990_FIELDS),
    "Model": (*profile_model.PROFILE_DATA, loading.COMBINATIONS, loading.FURTHER_KEYS),
}
