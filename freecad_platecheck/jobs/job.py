"""One case to check, and the digest that tells whether a result is its own."""

import hashlib
import json
import traceback
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ..engine.checks.stored_maps import StoredMaps
from ..engine.errors import CancelledError
from ..engine.progress import Progress, silent
from ..engine.result import Result
from ..files.fingerprint import ENGINE
from ..files.kinds import check_case
from ..files.libraries import own_libraries_digest
from ..files.result_store import pack


@dataclass(frozen=True)
class Remarks:
    """What the CAD model adds to the result of its case.

    `shown` is the range of x in which the map is drawn. `out_of_scope` are limits that the model
    exceeds and its case cannot express. `weakening` is the fraction of the resistance that may be
    lost to features left out of the case.
    """

    assumptions: Sequence[str] = ()
    shown: Sequence[float] = ()
    out_of_scope: Sequence[str] = ()
    weakening: float = 0.0

    def _limits(self, result: Result) -> Sequence[str]:
        if result.verdict != "pass" or (result.utilisation or 0) <= 1 - self.weakening:
            return self.out_of_scope
        too_close = (
            f"Rebates or engraving that were left out may take {self.weakening:.1%} of the "
            "resistance, which is more than the reserve; choose a thicker plate."
        )
        return (*self.out_of_scope, too_close)

    def added_to(self, result: Result) -> Result:
        maps = result.maps
        return replace(
            result,
            assumptions=(*self.assumptions, *result.assumptions),
            limits=(*result.limits, *self._limits(result)),
            maps=maps.between(*self.shown) if self.shown and isinstance(maps, StoredMaps) else maps,
        )


@dataclass(frozen=True)
class Job:
    """Plain data, so that it can run in any thread or process. `notes` become warnings.

    A `refusal` says why there is no whole case, and becomes the message of the result.
    """

    case: Any
    notes: tuple[str, ...] = ()
    refusal: str = ""
    remarks: Remarks = Remarks()

    @cached_property
    def key(self) -> str:
        """A digest that identifies the result. It starts with the fingerprint of the engine."""
        inputs = [self.case, self.notes, vars(self.remarks), own_libraries_digest()]
        digest = hashlib.sha256(json.dumps(inputs, sort_keys=True).encode())
        return f"{ENGINE}-{digest.hexdigest()}"

    def run(self, progress: Progress = silent) -> Result:
        if self.refusal:
            return self._error(self.refusal)
        result = self.remarks.added_to(check_case(self.case, progress))
        return replace(result, warnings=(*self.notes, *result.warnings))

    def _error(self, message: str) -> Result:
        given = self.case if isinstance(self.case, dict) else {}
        return Result(str(given.get("name", "")), str(given.get("kind", "")), message=message)

    def failure(self, cause: str) -> Result:
        return self._error(f"PlateCheck failed ({cause}); please report this with the case file.")

    def run_packed(self, progress: Progress) -> tuple[str, str]:
        """The packed result, and the traceback of any unexpected exception."""
        try:
            return pack(self.run(progress), self.key), ""
        except CancelledError:
            raise
        except Exception as error:
            return pack(self.failure(repr(error))), traceback.format_exc()
