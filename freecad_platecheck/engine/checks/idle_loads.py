"""Messages about loads that have no effect, and about missing combinations."""

from collections.abc import Sequence

NO_LOAD = (
    "No load acts in any persistent or accidental combination, so nothing is checked; "
    "enter a load that is not zero."
)
NO_ULTIMATE = "No combination is persistent or accidental, so strength is unchecked."
NO_SERVICE = "With no serviceability combination, deflection is taken at design loads."


def zero_load_warnings(numbers: Sequence[int]) -> list[str]:
    return [f"Load {number} is zero, so it has no effect." for number in numbers]
