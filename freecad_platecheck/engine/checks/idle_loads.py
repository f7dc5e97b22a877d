"""Messages about loads that have no effect."""

from collections.abc import Sequence

NO_LOAD = (
    "No load acts in any persistent or accidental combination, so nothing is checked; "
    "enter a load that is not zero."
)


def zero_load_warnings(numbers: Sequence[int]) -> list[str]:
    return [f"Load {number} is zero, so it has no effect." for number in numbers]
