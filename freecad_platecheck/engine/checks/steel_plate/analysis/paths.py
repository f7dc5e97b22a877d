"""What the end of a load path means, and how the path is drawn."""

from ....mechanics.nonlinear.limits import GREATEST_ROTATION
from ....mechanics.nonlinear.trace import Trace
from ....result import Curve
from ....steps import rounded

GREATEST_STRAIN = 0.05
"""As EN 1993-1-5, C.8 recommends."""

CRITERIA = {
    "limit": "the peak of the load",
    "plateau": "a plastic mechanism",
    "bifurcation": "a bifurcation",
    "deflection": "the greatest tolerable deflection",
    "strain": f"a plastic strain of {GREATEST_STRAIN:.0%}".replace("%", " %"),
    "rotation": f"a rotation of {GREATEST_ROTATION} rad, where the theory ends",
}


def curve_of(trace: Trace, name: str = "") -> Curve:
    deflections = tuple(abs(stage.w) for stage in trace.stages)
    label = "Greatest deflection [mm]"
    if max(deflections) < 1e-9:
        deflections = tuple(stage.shift for stage in trace.stages)
        label = "Greatest displacement in the plane [mm]"
    factors = tuple(stage.factor for stage in trace.stages)
    marks = []
    if trace.ending and trace.ending != "target":
        end = min(range(len(factors)), key=lambda index: abs(factors[index] - trace.factor))
        marks.append((trace.ending, deflections[end], trace.factor))
    title = f"Load and deflection, {name}" if name else "Load and deflection"
    return Curve(title, label, "Load factor", deflections, factors, marks=tuple(marks))


def why_short(trace: Trace, loads: str) -> str:
    """The message for a path that ends without a result."""
    reached = f"{rounded(trace.factor, 3)} times {loads}"
    if trace.ending == "diverged":
        return f"The analysis does not converge beyond {reached}, and so gives no resistance."
    if trace.ending == "rotation":
        return too_turned(f"before {loads} are reached")
    if trace.ending == "bifurcation":
        return (
            f"The path meets a bifurcation at {reached}: the plate buckles into another shape. "
            "Only an analysis with imperfections (GNIA or GMNIA) can go further."
        )
    return f"The path ends at {reached}, with {CRITERIA[trace.ending]}."


def too_turned(when: str) -> str:
    return (
        f"The plate turns by more than {GREATEST_ROTATION} rad {when}, which is beyond the theory "
        "of moderate rotations. Use a thicker plate or add supports."
    )
