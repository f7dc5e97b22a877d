"""Finite strips against closed forms, LAPACK and the program cufsm-rs-py 0.1.1."""

import cmath
import math

import numpy as np
import pytest
from scipy.linalg import eigh

from freecad_platecheck.engine.mechanics.thin_walled import banded
from freecad_platecheck.engine.mechanics.thin_walled.signature import FiniteStrips
from freecad_platecheck.engine.model.shapes.profile import Profile
from freecad_platecheck.engine.model.shapes.walls import classify

E, NU = 210000, 0.3
G = E / (2 * (1 + NU))

C = ([64 + 19.8j, 64, 0, 198j, 72 + 198j, 72 + 178.2j], 1.96, 3)
Z = ([-60 + 20j, -60, 0, 198j, 68 + 198j, 68 + 178j], 1.96, 3)
SIGMA = ([62 + 18j, 62, 0, 45j, 16 + 60j, 16 + 138j, 153j, 198j, 62 + 198j, 62 + 180j], 1.56, 3)
HAT = ([-55, -30, -30 + 80j, 30 + 80j, 30, 55], 0.96, 2)


def strips(points, thickness, radius=0):
    profile = Profile(
        tuple((complex(point).real, complex(point).imag) for point in points),
        (0, *[radius] * (len(points) - 2), 0),
        tuple(np.broadcast_to(thickness, len(points) - 1)),
    )
    return FiniteStrips(profile, classify(profile, periodic=False), E, NU)


def uniform(points):
    return np.ones(points.shape)


def bending(model):
    """1 at the top, 0 at the centroid of a profile of one thickness."""
    z = model.nodes.imag
    z_G = np.average((z[1:] + z[:-1]) / 2, weights=abs(np.diff(model.nodes)))
    return lambda points: (points.imag - z_G) / (z.max() - z_G)


def plate_stress(width, thickness):
    return math.pi**2 * E / (12 * (1 - NU**2)) * (thickness / width) ** 2


def factors(signature):
    modes = signature.local, signature.distortional, signature.distortional_estimate
    return [mode.factor if mode else math.inf for mode in modes]


@pytest.mark.parametrize(
    ("shape", "bent", "local", "distortional", "at_500", "at_3000"),
    [
        (C, False, (105.9, 151), (205.02, 631), 208.58, 127.92),
        (C, True, (542.83, 107), (439.42, 643), 481.42, 244.7),
        (Z, False, (106.47, 151), (198.42, 586), 199.62, 86.546),
        (Z, True, (560.68, 107), (472.92, 619), 506.37, 205.86),
        (SIGMA, False, (434.04, 59), None, 414.96, 93.022),
        (SIGMA, True, (601.37, 57), (453.86, 607), 480.32, 174.56),
        (HAT, False, (124.34, 78), None, 435.95, 18.264),
        (HAT, True, (259.45, 51), None, 4683.8, 1197.9),
    ],
)
def test_against_cufsm(shape, bent, local, distortional, at_500, at_3000):
    model = strips(*shape)
    found = model.signature(bending(model) if bent else uniform, np.array([500, 3000]))
    assert found.factors == pytest.approx([at_500, at_3000], rel=0.004)
    for mode, expected in ((found.local, local), (found.distortional, distortional)):
        assert (mode is None) == (expected is None)
        if mode:
            assert mode.factor == pytest.approx(expected[0], rel=0.003)
            assert mode.length == pytest.approx(expected[1], rel=0.02)
            assert mode.shape.shape == model.nodes.shape
            assert abs(mode.shape).max() == pytest.approx(1)


@pytest.mark.parametrize(("psi", "k", "aspect"), [(1, 4, 1), (-1, 23.9, 0.67)])
def test_web_between_thin_unloaded_flanges_is_a_hinged_plate(psi, k, aspect):
    # Such flanges hold the edges in line, but hardly restrain their rotation.
    def stress(points):
        return np.where(points.real < 1e-9, psi + (1 - psi) * points.imag / 1000, 0)

    local = strips([500, 0, 1000j, 500 + 1000j], [0.05, 1, 0.05]).signature(stress).local
    assert local.factor == pytest.approx(k * plate_stress(1000, 1), rel=0.005)
    assert local.length == pytest.approx(1000 * aspect, rel=0.02)


def test_plain_angle_tends_to_the_hinged_outstand():
    # k = 6 (1 - nu) / pi² = 0.425, which the curve shows only as a shoulder.
    found = strips([80, 0, 80j], 2).signature(uniform)
    assert factors(found) == [
        pytest.approx(0.4255 * plate_stress(80, 2), rel=0.005),
        math.inf,
        math.inf,
    ]


@pytest.mark.parametrize("length", [1e4, 1e5, 1e6])
def test_flat_bar_is_an_euler_column(length):
    found = strips([0, 30 + 40j], 2).signature(uniform, np.array([length]))
    assert found.factors[0] == pytest.approx(math.pi**2 * E * 2**2 / 12 / length**2, rel=1e-3)
    assert factors(found) == [math.inf, math.inf, math.inf]


@pytest.mark.parametrize("radius", [0, 0.01])
@pytest.mark.parametrize("length", [3e4, 3e5, 3e6])
def test_long_channel_is_an_euler_column(length, radius):
    h, b, t = 200, 80, 1
    A = (h + 2 * b) * t
    I_z = 2 * t * b**3 / 3 - (t * b**2) ** 2 / A
    found = strips([b, 0, h * 1j, b + h * 1j], t, radius).signature(uniform, np.array([length]))
    assert found.factors[0] == pytest.approx(math.pi**2 * E * I_z / A / length**2, rel=0.01)


def test_torsional_flexural_buckling_of_a_channel():
    # Vlasov's closed form, with the textbook constants of a plain channel.
    h, b, t, length = 60, 60, 2, 4000
    A, I_y = (h + 2 * b) * t, t * h**2 * (h + 6 * b) / 12
    I_z = 2 * t * b**3 / 3 - (t * b**2) ** 2 / A
    I_w = t * b**3 * h**2 * (3 * b + 2 * h) / (12 * (6 * b + h))
    y_0 = 3 * b**2 / (6 * b + h) + t * b**2 / A
    polar, k2 = (I_y + I_z) / A + y_0**2, (math.pi / length) ** 2
    N_y, N_T = E * I_y * k2, (G * A * t**2 / 3 + E * I_w * k2) / polar
    N_TF = np.roots([1 - y_0**2 / polar, -(N_y + N_T), N_y * N_T]).min()
    found = strips([b, 0, h * 1j, b + h * 1j], t).signature(uniform, np.array([length]))
    assert found.factors[0] == pytest.approx(N_TF / A, rel=0.005)


@pytest.mark.parametrize("shape", [C, SIGMA, (C[0], [2, 1.5, 1, 1.8, 2.2], 0)])
def test_moved_mirrored_and_traced_backwards(shape):
    points, thickness, radius = shape
    turn, shift = cmath.exp(0.7j), 5000 - 300j

    def stress(points):
        return 1 + points.imag / 2000 - points.real / 900

    moved = strips(np.conj(points[::-1]) * turn + shift, np.flip(thickness), radius)
    found = moved.signature(lambda points: stress(np.conj((points - shift) / turn)))
    assert factors(found) == pytest.approx(factors(strips(*shape).signature(stress)), rel=1e-5)


def test_shoulder_gives_a_distortional_estimate_on_the_curve():
    model = strips(*SIGMA)
    estimate = model.signature(uniform).distortional_estimate
    assert 93.022 < estimate.factor < 414.96  # cufsm-rs-py at 3000 and at 500
    on_curve = model.signature(uniform, np.array([estimate.length])).factors[0]
    assert estimate.factor == pytest.approx(on_curve, rel=1e-5)


def test_a_distinct_minimum_does_not_hide_a_lower_shoulder():
    points = [49 + 11j, 49, 0, 66j, 18 + 92j, 18 + 238j, 264j, 330j, 49 + 330j, 49 + 319j]
    found = strips(points, 1.1, 3).signature(uniform)
    assert found.distortional_estimate.factor < 0.8 * found.distortional.factor


def test_an_only_minimum_may_be_distortional():
    found = strips([88 + 9j, 88, 0, 70j, 88 + 70j, 88 + 61j], 3.6).signature(uniform)
    assert np.count_nonzero(np.diff(np.sign(np.diff(found.factors))) > 0) == 1
    assert found.local.length < found.distortional.length / 2
    assert found.distortional.factor < found.local.factor < 5.5 * plate_stress(88, 3.6)


@pytest.mark.parametrize("size", [1e-4, 0.05, 0.5])
def test_a_tiny_chamfer_changes_nothing(size):
    chamfered = [*C[0][:2], size, size * 1j, *C[0][3:]]
    expected = factors(strips(C[0], 1.96).signature(uniform))
    assert factors(strips(chamfered, 1.96).signature(uniform)) == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize("stress", [0.0, -1.0])
def test_nothing_buckles_without_compression(stress):
    found = strips(*C).signature(lambda points: stress * uniform(points))
    assert (found.lengths.size, found.factors.size, factors(found)) == (0, 0, [math.inf] * 3)


def test_a_sliver_of_compression_is_far_from_buckling():
    found = strips(*C).signature(lambda points: points.imag - 197.9, np.geomspace(10, 1e6, 11))
    assert np.isfinite(found.factors).all()
    assert min(found.factors.min(), found.local.factor) * 0.1 > 400


def test_bad_stress_and_lengths_are_refused():
    with pytest.raises(ValueError, match="finite"):
        strips(*C).signature(lambda points: np.nan * uniform(points))
    with pytest.raises(ValueError, match="positive"):
        strips(*C).signature(uniform, np.array([0.0]))


@pytest.mark.parametrize("shift", [1, 0, -1], ids=["compression", "mixed", "mostly tension"])
def test_first_mode_is_found_from_the_second(shift):
    elastic, geometric = np.random.default_rng(3).normal(size=(2, 8, 40))
    elastic[0] += 15
    geometric[0] += 4 * shift
    dense = [[banded.times(band, unit) for unit in np.eye(40)] for band in (geometric, elastic)]
    inverses, shapes = eigh(*dense)
    factor, shape = banded.first_mode(elastic, geometric, shapes[:, -2], ceiling=1e6)
    assert factor == pytest.approx(1 / inverses[-1], rel=2e-6)
    assert abs(shape @ shapes[:, -1]) == pytest.approx(np.linalg.norm(shapes[:, -1]), rel=1e-4)


def test_a_finely_faceted_arc_buckles_locally():
    # Below the classical stress of a whole cylinder, because of its free edges.
    found = strips(100 * np.exp(1j * np.radians(1.5) * np.arange(41)), 1).signature(uniform)
    assert found.local.factor < 0.605 * E / 100
