"""Writes a chosen stock back: to the dimension of the model, or else to the check itself."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.errors import InputError
from ...engine.progress import Progress, silent
from ...sizing.kinds import sizing_of
from ...sizing.stock import STRESS_KEYS, Basis, Stock, made_of, thickness_for, thickness_in
from .. import catalogue
from ..core.fields import assign
from ..plates import layup
from ..plates.plate_model import plate_of
from ..results import runs
from .dimensions import Dimension, dimensions_of, makers_of

_SHAPE_KEYS = ("outline", "holes", "length", "width", "stiffeners", "centre_line")
_FLANGE_KEYS = ("flange", "flange_y_min")


def _has_own_thickness(check: Any) -> bool:
    own = catalogue.check_type(check).own_thickness
    return own is not None and own.is_used(check)


def _modelled_thickness(check: Any) -> float | None:
    """The thickness of the model, or None if the check uses a thickness of its own."""
    if hasattr(check, "Layup"):
        return plate_of(check).thickness
    return None if _has_own_thickness(check) else thickness_in(runs.read(check).case)


def _alike(old: Any, new: Any, slack: float) -> bool:
    """Whether two values have the same structure, and numbers that differ by at most `slack`."""
    if isinstance(old, dict) and isinstance(new, dict):
        keys = (old.keys() | new.keys()) - {"name"}
        return all(_alike(old.get(key, [0, 0]), new.get(key, [0, 0]), slack) for key in keys)
    if isinstance(old, list | tuple) and isinstance(new, list | tuple):
        return len(old) == len(new) and all(map(_alike, old, new, [slack] * len(old)))
    if isinstance(old, int | float) and isinstance(new, int | float):
        return abs(old - new) <= slack
    return bool(old == new)


def _basis(check: Any) -> Basis:
    reading = runs.read(check)
    job = runs.job_of(reading)
    if not getattr(check, "Structure", None):
        return Basis(job)
    return Basis(job, len(job.case["loads"]) - len(check.Loads), reading.depth)


@dataclass(frozen=True)
class Resizing:
    """The ways to change the thickness of one check."""

    check: Any
    basis: Basis
    modelled: float | None
    dimensions: list[Dimension]

    @classmethod
    def of(cls, check: Any) -> "Resizing":
        """With FEM stresses no dimension is offered, since a changed model would invalidate
        them."""
        basis, modelled = _basis(check), _modelled_thickness(check)
        solved = basis.carried and check.Structure.Stresses == "fem"
        return cls(
            check,
            basis,
            modelled,
            dimensions_of(check, modelled) if modelled and not solved else [],
        )

    @property
    def case(self) -> dict[str, Any]:
        return self.basis.job.case

    @property
    def has_typed_stresses(self) -> bool:
        if not sizing_of(self.case["kind"]).is_loaded_by_stresses:
            return False
        own = self.case["loads"][self.basis.carried :]
        return any(np.any(load.get(key, 0)) for load in own for key in STRESS_KEYS)

    def others(self, progress: Progress = silent) -> list[Basis]:
        """The other checks of the kind that have this thickness from the same objects, as the
        panels of one web do. Laminates have theirs from their layups."""
        makers, kind, found = {one.obj for one in self.dimensions}, self.case["kind"], list[Basis]()
        if sizing_of(kind).made_of == "layup":
            return []
        checks = catalogue.checks_in(self.check.Document)
        for done, other in enumerate(checks):
            progress(done / len(checks), other.Label)
            if other is not self.check and catalogue.check_type(other).tag == kind:
                with suppress(InputError):
                    if not _has_own_thickness(other) and not makers.isdisjoint(makers_of(other)):
                        found.append(_basis(other))
        return [one for one in found if thickness_in(one.job.case) == self.modelled]

    def _rebuild(self) -> None:
        with runs.postponed():
            self.check.Document.recompute()

    def _took_effect(self, thickness: float) -> bool:
        assert self.modelled
        case, slack = runs.read(self.check).case, 2 * abs(thickness - self.modelled) + 1e-3
        return (
            abs((_modelled_thickness(self.check) or 0) - thickness) < 2e-3
            and all(_alike(self.case.get(key), case.get(key), slack) for key in _SHAPE_KEYS)
            and all(_alike(self.case.get(key), case.get(key), 1e-3) for key in _FLANGE_KEYS)
            and isinstance(case.get("thickness"), list)
            == isinstance(self.case.get("thickness"), list)
        )

    def _write_to_model(self, thickness: float) -> Dimension | None:
        """Tries each dimension, and puts it back unless it changes the thickness and only that."""
        for dimension in self.dimensions:
            assert self.modelled
            with suppress(InputError, ValueError):  # the sketcher raises the second
                dimension.scale(thickness / self.modelled)
                self._rebuild()
                if self._took_effect(thickness):
                    return dimension
            dimension.scale(1)
            self._rebuild()
        return None

    def _write_to_check(self, new: dict[str, Any]) -> None:
        kind = catalogue.check_type(self.check)
        assert kind.own_thickness is not None
        values = kind.own_thickness.values_for(self.check, new)
        assign(self.check, kind.fields, Thickness=thickness_in(new), **values)

    def write(self, stock: Stock, to_model: bool = True) -> list[str]:
        """Returns the names of what was changed."""
        check, new, changed = self.check, made_of(self.case, stock), list[str]()
        thickness = thickness_for(self.case, stock)
        if not stock.layup and thickness == thickness_in(self.case):
            return changed
        differs = self.modelled and abs(thickness - self.modelled) > 1e-6
        if to_model and differs and (dimension := self._write_to_model(thickness)):
            changed.append(dimension.label)
        if stock.layup:  # a new one, since other plates may share the old
            check.Layup = layup.new_layup(check.Document, new["layers"], new["layup"])
            check.Layup.Label = stock.layup
            changed.append(f"{check.Label}.Layup")
        elif not changed:
            self._write_to_check(new)
            changed.append(f"{check.Label}.Thickness")
        return changed
