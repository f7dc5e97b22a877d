import pytest
from host import App
from profiles import folded, miss

from freecad_platecheck.engine.errors import InputError
from freecad_platecheck.engine.model.shapes.walls import classify
from freecad_platecheck.geometry.profiles.generator import SHAPES, make_sketch
from freecad_platecheck.geometry.profiles.reader import read_profiles
from freecad_platecheck.geometry.source import Source

ROLES = {
    "C": "lip flange web flange lip",
    "Z": "lip flange web flange lip",
    "U": "flange web flange",
    "angle": "web flange",
    "sigma": "lip flange web fold web fold web flange lip",
    "hat": "flange web flange web flange",
    "trapezoid": "flange web flange web flange",
}


def profile_of(sketch, shape):
    (reading,) = read_profiles(Source(sketch), sheet=SHAPES[shape].sheet, thickness=2)
    return reading.profile


@pytest.mark.parametrize("shape", SHAPES)
def test_sketches_are_fully_constrained_and_recognised(document, shape):
    sketch = make_sketch(document, shape)
    assert sketch.FullyConstrained
    assert {c.Name for c in sketch.Constraints if c.Name} == set(SHAPES[shape].dimensions)
    assert " ".join(classify(profile_of(sketch, shape), SHAPES[shape].sheet)) == ROLES[shape]


def test_dimensions_are_those_of_the_sharp_centre_line(document):
    sketch = make_sketch(document, "Z", height=160, width=50, lip=20, lip_angle=30)
    tip = 50 + 10 * 3**0.5
    expected = folded([(-tip, -70), (-50, -80), (0, -80), (0, 80), (50, 80), (tip, 70)])
    assert miss(profile_of(sketch, "Z"), expected) < 1e-3


@pytest.mark.parametrize("shape", SHAPES)
def test_editing_a_dimension_gives_what_drawing_anew_would(document, shape):
    compared = 0
    for name, default in SHAPES[shape].dimensions.items():
        for value in (default * factor for factor in (0.3, 0.5, 0.8, 1.4, 3)):
            try:
                fresh = make_sketch(document, shape, **{name: value})
                expected = profile_of(fresh, shape)
            except InputError:
                continue
            edited = make_sketch(document, shape)
            unit = "deg" if name.endswith("angle") else "mm"
            edited.setDatum(name, App.Units.Quantity(f"{value} {unit}"))
            document.recompute()
            assert miss(profile_of(edited, shape), expected) < 1e-3, (name, value)
            compared += 1
    assert compared >= 3 * len(SHAPES[shape].dimensions)


@pytest.mark.parametrize(
    ("shape", "dimensions", "reason"),
    [
        ("box", {}, "no profile 'box'"),
        ("C", {"depth": 100}, "no dimension 'depth'"),
        ("C", {"width": 0}, "width must be greater than zero"),
        ("C", {"width": float("nan")}, "width must be greater than zero"),
        ("C", {"lip": 3}, "too short for its bends"),
        ("C", {"lip": 120}, "touches itself"),
        ("Z", {"lip_angle": 180}, "from 5° to 150°"),
        ("sigma", {"inner_web": 150}, "runs backwards"),
        ("trapezoid", {"pitch": 100}, "runs backwards"),
    ],
)
def test_bad_dimensions_leave_nothing_behind(document, shape, dimensions, reason):
    with pytest.raises(InputError, match=reason):
        make_sketch(document, shape, **dimensions)
    assert not document.Objects
