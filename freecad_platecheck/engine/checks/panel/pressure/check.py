"""Checks a panel under pressure, for each combination on its own."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from ....codes.en1993_1_7_editions import EDITIONS
from ....errors import InputError
from ....mechanics.panel.shell.edge_reactions import EdgeForces, edge_reactions
from ....mechanics.panel.shell.shape import Shape
from ....model.analysis import ANALYSIS_NAMES
from ....model.panel import PanelCase
from ....model.shapes.curves import Point
from ....model.stiffener import LineSection
from ....progress import Progress
from ....result import Check, Curve, Table
from ....steps import ANALYSIS
from ..basis.critical import Criticals
from ..basis.findings import Findings
from ..basis.girder import Loaded
from ..reduced_stress import with_shear_lag
from .readings import probed
from .responses import Analyst, Response, curve_of, unit_shape
from .shell_checks import check_shell_model, note_the_analysis, stress_resistance
from .simplified import Simplified


def _stand_ins(case: PanelCase) -> list[str]:
    if not EDITIONS[case.edition].is_prestandard:
        return []
    return [
        "EN 1993-1-1:2005 and EN 1993-1-5:2006 stand in for the pre-standards that ENV 1993-1-7 "
        "names."
    ]


@dataclass
class Pressed:
    """`shapes` has the shape of each solved combination, with the stress that it may reach.

    `edge_forces` are by combination and edge; there are none unless every run reached its load.
    """

    values: dict[str, float] = field(default_factory=dict)
    probes: list[dict[str, float]] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    curves: list[Curve] = field(default_factory=list)
    shapes: dict[str, tuple[Shape, float]] = field(default_factory=dict)
    edge_forces: dict[str, dict[int, EdgeForces]] = field(default_factory=dict)


@dataclass(frozen=True)
class Situation:
    """A combination, what it is checked for, and where the findings go."""

    loaded: Loaded
    strength: bool
    deflection: bool
    findings: Findings


def _check_deflection(case: PanelCase, one: Situation, w: float, at: Point) -> None:
    if case.deflection_limit and one.deflection:
        limit = EDITIONS[case.edition].deflection.given(
            "w_lim", case.deflection_limit, "mm", "set by the user"
        )
        demand = ANALYSIS.given("w", w, "mm")
        one.findings.add(Check.between("deflection", "Deflection", demand, limit, at=at))


def _by_simplified_model(
    case: PanelCase, criticals: Criticals, situations: list[Situation]
) -> Pressed:
    model, pressed = Simplified(case), Pressed()
    situations[0].findings.limits += model.limits
    if case.probes:
        situations[0].findings.warnings.append("The simplified model gives no values at probes.")
    if model.limits:
        return pressed
    for one in situations:
        w, at = model.deflection(one.loaded.pressure)
        pressed.values["w_max"] = max(pressed.values.get("w_max", 0), w)
        _check_deflection(case, one, w, at)
        if one.strength and one.loaded.pressure:
            stress = with_shear_lag(case, one.loaded.stress)
            model.check(criticals, one.loaded.pressure, stress, one.findings)
    if shape := unit_shape(case.panel):  # the strips and the grillage share out no exact load
        unit = edge_reactions(shape, 1.0)
        for one in situations:
            pressed.edge_forces[one.loaded.name] = {
                index: replace(edge, forces=one.loaded.pressure * edge.forces)
                for index, edge in unit.items()
            }
    pressed.assumptions = [
        "Pressure: the plate spans as equivalent beams, and the stiffeners carry it as beams "
        "without torsion or shear deformation.",
        *_stand_ins(case),
    ]
    return pressed


def _values(responses: list[Response]) -> dict[str, float]:
    """The key results; empty unless every analysis reached its load."""
    shapes = [response.shape for response in responses if response.shape]
    if len(shapes) < len(responses):
        return {}
    peaks = [peak for shape in shapes for peak in shape.stress_peaks()]
    values = {
        "w_max": max(shape.deflection.value for shape in shapes),
        "sigma_eq_max": max(peak.value for peak in peaks),
        "sigma_eq_plate": max(peak.value for peak in peaks if not peak.owner),
        "error_estimate": max(response.error for response in responses),
    }
    in_walls = max((peak.value for peak in peaks if peak.owner), default=0)
    return values | ({"sigma_eq_stiffeners": in_walls} if in_walls else {})


def _assumptions(case: PanelCase, responses: list[Response]) -> list[str]:
    used = dict.fromkeys(response.analysis for response in responses)
    found = [
        *(
            f"Pressure: {ANALYSIS_NAMES[name].lower()} ({name}) of plate and stiffeners."
            for name in used
        ),
        "Edges are free to move in the panel's plane, so they anchor no membrane forces.",
        *_stand_ins(case),
    ]
    if EDITIONS[case.edition].is_prestandard and (list(used) != ["LA"] or case.analysis == "LA"):
        found.append("For bridges, ENV 1993-1-7, 3.2.3.1(6) asks for a linear analysis (LA).")
    return found


def _by_shell_model(
    case: PanelCase,
    criticals: Criticals,
    situations: list[Situation],
    named: Callable[[str | None], Loaded],
    progress: Progress,
) -> Pressed:
    analyst, pressed, responses, rows = Analyst(case, criticals, progress), Pressed(), [], []

    def respond(loaded: Loaded) -> Response:
        return analyst.response(loaded.pressure, with_shear_lag(case, loaded.stress))

    for one in situations:
        name, pressure, response = one.loaded.name, one.loaded.pressure, respond(one.loaded)
        responses.append(response)
        note_the_analysis(case, response, name, one.findings)
        if one.strength and (pressure or response.run):
            check_shell_model(case, criticals, response, pressure, one.findings)
        if response.shape:
            _check_deflection(
                case, one, response.shape.deflection.value, response.shape.deflection.at
            )
            pressed.shapes[name] = response.shape, stress_resistance(case, response.analysis).value
        if response.run:
            title = f"Load and deflection, {name}" if len(situations) > 1 else "Load and deflection"
            pressed.curves.append(curve_of(response.run.points, title))
        own = _values([response])
        columns = map(own.get, ("sigma_eq_plate", "sigma_eq_stiffeners", "w_max"))
        rows.append((name, response.analysis, *columns))
    heads = ("Combination", "Analysis", "σ_eq plate [MPa]", "σ_eq stiffeners [MPa]", "w [mm]")
    for probe in case.probes:
        shape = respond(named(probe.combination)).shape
        pressed.probes.append(probed(shape, probe.at) if shape else {})
    bent = any(one.loaded.pressure for one in situations)
    if bent and len(pressed.shapes) == len(situations):
        for one in situations:
            shape = pressed.shapes[one.loaded.name][0]
            pressed.edge_forces[one.loaded.name] = edge_reactions(shape, one.loaded.pressure)
    if bent and any(isinstance(one.section, LineSection) for one in case.panel.stiffeners):
        situations[0].findings.limits.append(
            "A stiffener that is only a line has no stresses to check under pressure; "
            "give its section."
        )
    return replace(
        pressed,
        values=_values(responses),
        assumptions=_assumptions(case, responses),
        tables=[Table("Pressure", heads, tuple(rows))],
    )


def check_pressure(
    case: PanelCase,
    criticals: Criticals,
    situations: list[Situation],
    named: Callable[[str | None], Loaded],
    progress: Progress,
) -> Pressed:
    """`named` gives the loads of a combination or a load case, for a probe."""
    panel = case.panel
    for number, (x, y) in enumerate((probe.at for probe in case.probes), 1):
        if not (0 <= x <= panel.length and 0 <= y <= panel.width):
            raise InputError(f"Probe {number} at ({x:g}, {y:g}) lies outside the panel.")
    bent = any(one.loaded.pressure for one in situations)
    if case.pressure_model == "simplified":
        return _by_simplified_model(case, criticals, situations) if bent else Pressed()
    if bent or case.probes or case.analysis == "GNIA":
        return _by_shell_model(case, criticals, situations, named, progress)
    return Pressed()
