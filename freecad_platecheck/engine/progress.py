"""How a long run reports, and how it is stopped."""

from collections.abc import Callable
from typing import Self

from .result import Curve

Progress = Callable[[float, str], None]
"""Called with the share done (0 to 1) and the current stage. It may raise CancelledError."""


def silent(share: float, stage: str) -> None:
    """A progress callback that does nothing."""


class Drawn(str):
    """The name of a stage, with a curve that the progress callback may draw."""

    curve: Curve

    def showing(self, curve: Curve) -> Self:
        self.curve = curve
        return self
