"""The settings of a case, its national choices, and how its loads were combined."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import fields, is_dataclass
from itertools import zip_longest
from typing import Any

from ..engine.checks.loading import combine
from ..engine.codes.en1990 import PSI, psi
from ..engine.errors import InputError
from ..engine.language import tr
from ..engine.model.actions import DESIGN
from ..engine.model.materials.steel import Steel
from ..presentation.display_units import DisplayUnits
from ..presentation.result_html import symbols
from .blocks import Block, Grid, Paragraph, Row
from .calculation import NATIONAL_CHOICES, chapter_blocks
from .request import Subject
from .wording import amount, grid, listing, plain, prose, said, titled

# These have tables of their own. Every other field of a case is listed, so none can be forgotten.
_LISTED_ELSEWHERE = {
    *("name", "material", "thickness", "loading", "factors", "loads", "probes", "region"),
    *("supports", "layers", "panel", "flanges", "drawn", "roles", "forces", "spans"),
    *("table_spans", "national", "own_factors", "support_names", "load_names", "averaging_regions"),
}
_LOAD_STEP = re.compile(r", step \d+: ×")  # a nonlinear path has maps of its steps too
_NAMED_AFTER_PEOPLE = ("kirchhoff", "mindlin", "von_mises", "tresca", "rankine", "bach")


def _labels() -> dict[str, tuple[str, str]]:
    """The label and the unit of each setting. Settings not listed are shown by their names."""
    return {
        "plate": ("", ""),
        "sheet": ("", ""),
        "edition": (tr("edition of part 1-7"), ""),
        "n_eq": ("n_eq", ""),
        "theory": (tr("plate theory"), ""),
        "deflection_limit": (tr("greatest deflection allowed"), "mm"),
        "frequency_limit": (tr("least frequency allowed"), "Hz"),
        "coupled": (tr("layers act together"), ""),
        "edge_glued": (tr("board edges are glued"), ""),
        "offset": (tr("reference plane below the mid-plane"), "mm"),
        "ratios": (tr("n of length / n"), ""),
        "span_ratio": (tr("deflection limit, n of span / n"), ""),
        "span_by_span": (tr("imposed loads span by span"), ""),
        "load_duration": (tr("duration of loads without a category"), ""),
        "gauge": (tr("nominal thickness"), ""),
        "tolerance": (tr("minus tolerance"), "%"),
        "temperature": (tr("temperature"), "°F"),
        "a": ("a", "mm/kN"),
        "nds": ("NDS", ""),
        "below_yield": (tr("walls below yield, by EN 1993-1-5"), ""),
        "restrained": (tr("held against sway and twist"), ""),
        "curves": (tr("buckling curves, by EN 1993-1-5"), ""),
        "closed_torsion": (tr("torsion of closed stiffeners counts"), ""),
        "length_y": (tr("buckling length about y"), "mm"),
        "length_z": (tr("buckling length about z"), "mm"),
        "length_T": (tr("buckling length in torsion"), "mm"),
        "hardening": (tr("slope after yield"), "MPa"),
        "deformation_limit": (tr("deflection that ends a plastic analysis"), "mm"),
        "detail_category": (tr("detail category"), "MPa"),
        "diagram": (tr("moment diagram"), ""),
    } | {
        name: (tr(name.replace("_", " ")), "mm")
        for name in (
            *("length", "camber", "coating", "bearing", "end_distance", "diameter", "spacing"),
            *("width", "between", "amplitude", "imperfection", "plane"),
        )
    }


def words(name: str) -> str:
    """A key or a choice of a case, for the reader. Symbols such as k_33 stay as they are."""
    is_symbol = len(name.split("_")[0]) == 1 or name.startswith(("alpha_", "gamma_", "sigma_"))
    return tr(name if is_symbol else name.replace("_", " "))


def _value(value: Any, unit: str, units: DisplayUnits) -> str:
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, int | float):
        return amount(value, unit, units)
    if isinstance(value, tuple | list):
        return "(" + "; ".join(_value(part, unit, units) for part in value) + ")"
    text = words(str(value))
    return prose(text.title() if value in _NAMED_AFTER_PEOPLE else text)


def _settings(value: Any, path: tuple[str, ...], unit: str, units: DisplayUnits) -> Iterator[Any]:
    parts = (
        {f.name: getattr(value, f.name) for f in fields(value)} if is_dataclass(value) else value
    )
    if not isinstance(parts, Mapping):
        if value is not None and value != ():
            text = ", ".join(filter(None, path))
            yield (
                text if "_" in text.split()[0] else text[0].upper() + text[1:],
                (_value(value, unit, units)),
            )
        return
    labels = _labels()
    for name, part in parts.items():
        idle = name == "nds" and not str(parts.get("standard")).startswith("NDS")
        idle |= name in ("imperfection", "hardening") and parts.get("analysis") == "LA"
        if name == "imperfection" and is_dataclass(part) and parts.get("edition") == "EN 2007":
            part = {key: "a/200" if rule == "b/250" else rule for key, rule in vars(part).items()}
        if name not in _LISTED_ELSEWHERE and not idle:
            label, its_unit = labels.get(name, (words(name), ""))
            yield from _settings(part, (*path, label), its_unit, units)


def settings_blocks(model: Any, units: DisplayUnits) -> list[Block]:
    return listing(tr("Settings"), _settings(model, (), "", units))


def steel_rows(steel: Steel, units: DisplayUnits) -> list[tuple[str, str]]:
    values = (("f_y", "MPa"), ("f_u", "MPa"), ("E", "MPa"), ("nu", ""))
    given = [
        f"{symbols(name)}&nbsp;=&nbsp;{amount(getattr(steel, name), unit, units, 6)}"
        for name, unit in values
        if getattr(steel, name)
    ]
    name = ", ".join(filter(None, (steel.name, tr(steel.source))))
    return [(tr("Steel"), f"{plain(name)}<br>{'; '.join(given)}")]


def case_name(case: str) -> str:
    return tr("design value") if case == DESIGN else plain(case)


def _combination_names(subject: Subject, cases: Collection[str]) -> tuple[str, ...]:
    maps, model = subject.result.maps, subject.model
    if maps and maps.combinations:
        return tuple(name for name in maps.combinations if not _LOAD_STEP.search(name))
    try:
        service: Any = ("characteristic",) if getattr(model, "span_ratio", None) else ()
        return combine(tuple(dict.fromkeys(cases)), model.loading, service).names
    except InputError:
        return ()


def loading_blocks(subject: Subject, cases: Collection[str], units: DisplayUnits) -> list[Block]:
    loading, timber = subject.model.loading, hasattr(subject.model, "layup")
    actions = (
        (
            plain(action.case),
            plain(words(action.category)),
            plain(action.group) or "–",
            _value(psi(action), "", units) if action.category in PSI else "–",
            *([plain(tr(action.duration or "by category"))] if timber else []),
        )
        for action in loading.actions
    )
    head = (tr("Load case"), tr("Category"), tr("Exclusive group"), "ψ_0, ψ_1, ψ_2", tr("Duration"))
    blocks = titled(tr("Load cases"), grid(head if timber else head[:-1], actions))
    if loading.combinations:
        given = (
            (
                plain(one.name),
                plain(words(one.situation)),
                plain(" + ".join(f"{units.number(f)} × {case}" for case, f in one.factors.items())),
            )
            for one in loading.combinations
        )
        head_of_given = (tr("Name"), tr("Situation"), tr("Factors"))
        return blocks + titled(tr("Combinations, as given"), grid(head_of_given, given))
    names = _combination_names(subject, cases)
    if names and names != (DESIGN,):
        cells = [plain(name) for name in names]
        half = (len(cells) + 1) // 2
        rows = [Row(pair) for pair in zip_longest(cells[:half], cells[half:], fillvalue="")]
        blocks += titled(tr("Combinations"), Grid((), rows, (), (1, 1)))
    return blocks


def _factors(model: Any, printed: Collection[str], units: DisplayUnits) -> Iterator[Any]:
    if national := getattr(model, "national", None):
        yield (
            tr("National annex"),
            plain(tr("Recommended values") if national.name == "EN" else national.name),
        )
    steel = getattr(getattr(model, "sheet", model), "factors", None)
    factors = dict(vars(steel) if steel else model.own_factors)
    loading = getattr(model, "loading", None)
    if loading and loading.actions and not loading.combinations:
        by_actions = dict(vars(loading.factors))
        if str(getattr(model, "standard", "")).startswith("NDS"):
            by_actions = {}
        elif (expression := by_actions.pop("expression")) == "6.10":
            del by_actions["xi"]
        if by_actions:
            yield tr("Expression of EN 1990"), plain(expression)
        factors |= by_actions
    for name, value in factors.items():
        if name not in printed and value is not None:
            yield "ξ" if name == "xi" else name, _value(value, "", units)


def assumption_blocks(subject: Subject, units: DisplayUnits) -> list[Block]:
    result = subject.result
    blocks: list[Block] = [Paragraph(f"–&nbsp;{said(text)}") for text in result.assumptions]
    chapters = [chapter for chapter in result.chapters if chapter.title == NATIONAL_CHOICES]
    for chapter in chapters:
        blocks += chapter_blocks(chapter, units)
    if subject.model:
        printed = {step.symbol for chapter in chapters for step in chapter.steps}
        title = tr("Further choices") if chapters else tr("National choices")
        blocks += listing(title, _factors(subject.model, printed, units))
    return blocks
