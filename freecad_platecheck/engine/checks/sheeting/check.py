"""The check of a sheeting case."""

from collections.abc import Iterable
from dataclasses import replace

from ...codes.en1993_1_3.perforations import perforation_limits
from ...codes.en1993_1_3.sheeting import BENDING, GROSS, SERVICE
from ...codes.en1993_1_3.sheeting_stiffeners import FLANGE
from ...mechanics.thin_walled.centre_line import Zone
from ...mechanics.thin_walled.properties import Properties, properties
from ...model.sheeting import SheetingCase
from ...progress import Progress, silent
from ...result import Chapter, Result, invalidated
from ...steps import ANALYSIS, Clause, Step
from ..cold_formed import DesignProfile, design_profile
from ..profile_maps import EffectiveShape, ProfileMaps, profile_record
from .cross_section.bending import distinct
from .cross_section.layout import HOGGING, SENSES, SUFFIXES, Layout
from .cross_section.resistance import Resistance
from .cross_section.stiffness import Stiffness
from .cross_section.strip_analysis import distortional_stress
from .load_span import load_span_tables
from .spans import SpanVerification

_ASSUMPTIONS = (
    "The sheet is wide, lies on its troughs and is fastened to rigid supports. No force acts in "
    "its plane.",
    "The sheet reaches at least 40 mm beyond the inner edge of an end support.",
    "Moments are elastic, without redistribution, and taken at the centre of a support.",
    "Imposed loads are placed span by span; permanent loads, snow and wind lie on all spans.",
)
_SUPPORTS = {
    "flat": "The supports are flat and stiff, unlike a cold-formed C or Z or a round tube.",
    "cold_formed": "The supports are cold-formed sections with one web, or round tubes.",
}


def _property_steps(
    clause: Clause, layout: Layout, section: Properties, symbols: tuple[str, str, str]
) -> tuple[Step, ...]:
    height = layout.reach(section.centroid.imag, HOGGING)
    return (
        clause.given(symbols[0], section.A, "mm²", "per pitch"),
        clause.given(symbols[1], height, "mm", "above the lowest point of the centre line"),
        clause.given(symbols[2], section.I_y, "mm⁴", "per pitch"),
    )


def _shallow_stiffeners(layout: Layout) -> tuple[Step, ...]:
    return distinct(step for walls, step in layout.depth_steps.items() if layout.shares[walls] < 1)


def _resistance_report(resistance: Resistance) -> tuple[list[Chapter], dict[str, float]]:
    chapters: list[Chapter] = []
    values: dict[str, float] = {}
    if shallow := _shallow_stiffeners(resistance.layout):
        chapters.append(Chapter("Shallow grooves and folds", shallow))
    for sense, suffix in SUFFIXES.items():
        section, name = resistance.sections[sense], SENSES[sense]
        symbols = ("A_eff", "z_eff", "I_eff")
        summary = (
            *_property_steps(BENDING, resistance.layout, section.properties, symbols),
            resistance.moments[sense],
            SERVICE.given(
                "I_eff_ser",
                resistance.stiffness.at_yield[sense],
                "mm⁴",
                "for stiffness, with the compressed flange at yield",
            ),
        )
        values |= {step.symbol + suffix: step.value for step in summary}
        chapters += [
            Chapter(f"{name}: compressed flange", distinct(section.flange_steps)),
            Chapter(f"{name}: webs", distinct(section.web_steps)),
            Chapter(f"{name}: effective section", summary),
            Chapter(f"{name}: flange curling at yield", resistance.curling[sense].at_yield),
        ]
    for title, key, steps in (
        ("Shear", "V_Rd", resistance.shear),
        ("End support", "R_w_Rd_end", resistance.end_support),
        ("Inner support, with equal shears", "R_w_Rd_inner", resistance.inner_support(0.0)),
    ):
        chapters.append(Chapter(title, steps))
        values[key] = steps[-1].value
    return chapters, values


def _buckling_report(
    resistance: Resistance, senses: set[int]
) -> tuple[list[Chapter], dict[str, float]]:
    """Spring model and finite strips side by side, where the loads compress a stiffener."""
    chapters: list[Chapter] = []
    values: dict[str, float] = {}
    for sense, suffix in SUFFIXES.items():
        by_springs = resistance.sections[sense].sigma_cr_s
        if sense not in senses or not by_springs:
            continue
        steps = [FLANGE.given("sigma_cr_s", by_springs, "MPa", "spring model, in the flange")]
        if found := distortional_stress(resistance.layout, sense, resistance.gross.centroid.imag):
            note = "finite strips, in the flange"
            steps.append(ANALYSIS.given("sigma_cr_distortional", found, "MPa", note))
        chapters.append(Chapter(f"{SENSES[sense]}: distortional buckling", tuple(steps)))
        values |= {step.symbol + suffix: step.value for step in steps}
    return chapters, values


def _warnings(case: SheetingCase, design: DesignProfile, resistance: Resistance) -> list[str]:
    warnings, sources = [], resistance.layout.pitch.sources
    if _shallow_stiffeners(resistance.layout):
        warnings.append(
            "A groove or fold is less than 3 t deep. It counts as a stiffener with the weight "
            "k_depth, and for the rest as a part of its flat wall."
        )
    if not case.bearing and case.support_type == "flat":
        warnings.append("No bearing length is given, so inner supports count as 10 mm long.")
    if any(web.web.r > 10 * web.t_c and web.web.r <= 10 * web.web.t for web in resistance.webs):
        warnings.append(
            "r/t_c,eff is over 10; the limit of 6.1.7.3 is applied to r/t, which meets it."
        )
    if any(len({design.actual.thicknesses[i] for i in wall}) > 1 for wall in sources):
        warnings.append("A flat wall changes its thickness; the thinner part counts for all of it.")
    if any(wall[0] == 0 for wall in sources) and any(design.actual.radii):
        warnings.append("The pitch begins at a bend, which counts as sharp.")
    return warnings


def _maps(
    layout: Layout,
    design: DesignProfile,
    gross: Properties,
    shapes: dict[str, tuple[Iterable[Zone], Properties]],
    spans: SpanVerification | None = None,
) -> ProfileMaps:
    middle = (design.profile.points[0] + design.profile.points[-1]).real / 2
    drawn = {
        name: EffectiveShape(layout.drawn_strips(list(zones)), complex(middle, found.centroid.imag))
        for name, (zones, found) in shapes.items()
    }
    centroid, roles = complex(middle, gross.centroid.imag), layout.sheet.roles
    if spans:
        return ProfileMaps(
            profile_record(design.profile, roles, centroid, drawn, spans.positions, spans.diagrams)
        )
    return ProfileMaps(profile_record(design.profile, roles, centroid, drawn))


def _once(texts: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(texts))


def check(case: SheetingCase, progress: Progress = silent) -> Result:
    progress(0.0, "Finding the effective sections")
    design = design_profile(case.sheet)
    layout = Layout(case, design)
    holes = layout.hole_zones(layout.share_a)
    gross = properties(layout.strips(holes))
    steps = (
        GROSS.given("pitch", layout.pitch.width, "mm"),
        *_property_steps(GROSS, layout, gross, ("A_g", "z_G", "I_g")),
    )
    limits = [*design.limits, *(perforation_limits(layout.holes) if layout.holes else ())]
    start = Result(
        case.name,
        "sheeting",
        values={step.symbol: step.value for step in steps},
        warnings=design.warnings,
        assumptions=(*_ASSUMPTIONS, _SUPPORTS[case.support_type]),
        chapters=(design.chapter, Chapter("Gross section", (*layout.hole_steps, *steps))),
        tables=(design.table,),
    )
    if unfit := layout.shape_limits():
        maps = _maps(layout, design, gross, {"Gross section": (holes, gross)})
        return replace(start, limits=(*unfit, *limits), maps=maps)

    resistance = Resistance(case, layout, gross, Stiffness(case, design))
    limits += resistance.proportion_limits()
    chapters, values = _resistance_report(resistance)
    warnings = _warnings(case, design, resistance)
    tables = [] if limits else load_span_tables(resistance, case.table_spans, case.span_ratio)
    spans = SpanVerification(case, resistance, progress) if case.loads else None
    checks = spans.checks if spans else ()
    if limits:  # of the sheet itself, on which every resistance depends
        checks = tuple(invalidated(checks))
    points = design.profile.points
    foot = complex((points[0] + points[-1]).real / 2, min(point.imag for point in points))
    if spans:
        buckling, stresses = _buckling_report(resistance, spans.senses)
        limits, values = limits + spans.limits, values | stresses | spans.values
        chapters, warnings = chapters + buckling + spans.chapters, warnings + spans.warnings
    else:
        limits += [limit for section in resistance.sections.values() for limit in section.limits]
        limits += resistance.crippling_limits
        limits.append("No load is given, so there are only resistances.")
    shapes: dict[str, tuple[Iterable[Zone], Properties]] = {
        SENSES[sense]: (section.zones, section.properties)
        for sense, section in resistance.sections.items()
    }
    return replace(
        start,
        checks=checks,
        reactions=spans.reactions(foot) if spans else (),
        values={**start.values, **values},
        warnings=_once([*start.warnings, *warnings]),
        limits=_once(limits),
        chapters=(*start.chapters, *chapters),
        tables=(*start.tables, *tables),
        maps=_maps(layout, design, gross, shapes, spans),
    )
