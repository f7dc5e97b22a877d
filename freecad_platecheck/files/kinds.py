"""The kinds of case: how each is read and checked, and which maps it stores."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from ..engine.checks.annex import with_annex
from ..engine.checks.laminate import check as laminate_check
from ..engine.checks.laminate import failure_modes as laminate_modes
from ..engine.checks.laminate.maps import LaminateMaps
from ..engine.checks.panel import check as panel_check
from ..engine.checks.panel import failure_modes as panel_modes
from ..engine.checks.profile_maps import ProfileMaps
from ..engine.checks.section import check as section_check
from ..engine.checks.section import failure_modes as section_modes
from ..engine.checks.sheeting import check as sheeting_check
from ..engine.checks.sheeting import failure_modes as sheeting_modes
from ..engine.checks.steel_plate import check as steel_plate_check
from ..engine.checks.steel_plate import failure_modes as steel_plate_modes
from ..engine.checks.steel_plate.maps import SteelPlateMaps
from ..engine.checks.stored_maps import StoredMaps
from ..engine.errors import CancelledError, PlateCheckError
from ..engine.maps import Maps
from ..engine.progress import Progress, silent
from ..engine.result import FailureMode, Result
from .case_file import FORMAT
from .cases.by_kind import laminate, panel, section, sheeting, steel_plate
from .cases.entry import Entry
from .cases.sizes import require_ordinary_size
from .cases.steel import STEEL_FACTORS
from .cases.steel_annex import COMMON_FACTORS, AnnexUse, applied_annex, with_national_choices


@dataclass(frozen=True)
class Kind:
    """All that is needed to check one kind of case without FreeCAD."""

    title: str
    read: Callable[[Entry], Any]
    check: Callable[[Any, Progress], Result]
    failure_modes: Callable[[Any, Result], tuple[FailureMode, ...]]
    maps: type[Maps]
    steel_annex: AnnexUse | None = None


KINDS = {
    "panel": Kind(
        "Panel",
        panel.read,
        panel_check.check,
        panel_modes.failure_modes,
        StoredMaps,
        AnnexUse((*COMMON_FACTORS, "eta", "theta")),
    ),
    "laminate": Kind(
        "Laminate", laminate.read, laminate_check.check, laminate_modes.failure_modes, LaminateMaps
    ),
    "section": Kind(
        "Cold-formed section",
        section.read,
        section_check.check,
        section_modes.failure_modes,
        ProfileMaps,
        AnnexUse(STEEL_FACTORS, cold_formed=True),
    ),
    "sheeting": Kind(
        "Sheeting",
        sheeting.read,
        sheeting_check.check,
        sheeting_modes.failure_modes,
        ProfileMaps,
        AnnexUse(COMMON_FACTORS, cold_formed=True),
    ),
    "steel_plate": Kind(
        "Steel plate",
        steel_plate.read,
        steel_plate_check.check,
        steel_plate_modes.failure_modes,
        SteelPlateMaps,
        AnnexUse((*COMMON_FACTORS, "gamma_Mf", "n_eq")),
    ),
}
MAPS = {kind.maps.tag: kind.maps for kind in KINDS.values()}


def read_case(data: Any) -> tuple[str, Any]:
    """The kind of a case, and the case as the engine's model."""
    entry = Entry(data)
    require_ordinary_size(entry)
    version = entry.peek("format")
    if version and version.whole(1, 10**6) > FORMAT:
        version.refuse(f"{version.value} is newer than this PlateCheck reads ({FORMAT}); update it")
    kind = entry.peek("kind").choice(KINDS)
    return kind, KINDS[kind].read(with_national_choices(entry, KINDS[kind].steel_annex))


def check_case(data: Any, progress: Progress = silent) -> Result:
    """Bad input and a failed analysis come back as a result with the verdict "error"."""
    try:
        kind, case = read_case(data)
        result = KINDS[kind].check(case, progress)
        if annex := applied_annex(Entry(data), KINDS[kind].steel_annex):
            loading = getattr(case, "loading", None)
            result = with_annex(result, annex, loading.actions if loading else ())
        return replace(result, failure_modes=KINDS[kind].failure_modes(case, result))
    except CancelledError:
        raise
    except PlateCheckError as error:
        message = str(error)
    except (ArithmeticError, MemoryError) as error:
        message = f"The case is beyond what can be computed ({error!r}); check its sizes and units."
    given = data if isinstance(data, dict) else {}
    return Result(str(given.get("name", "")), str(given.get("kind", "")), message=message)
