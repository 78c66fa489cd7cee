#!/usr/bin/env python3
"""Bessel, Kummer, Gauss, Legendre and Weber with constants from 100 to 100,000: large_constants.py COUNT"""
import math

from mpmath import mp, mpf

from sweep import Problem, run

PATIENT = {"maxprec": 400_000, "maxterms": 10**6}
POINTS = 600


def large(rng):
    """In sixteenths, so that it is the same number as a text, as a double and in mpmath."""
    return math.floor(10 ** rng.uniform(2, 5)) + rng.randrange(1, 16) / 16


def small(rng):
    return rng.randrange(1, 10) + rng.randrange(1, 32, 2) / 32


def problem(rng, kind, equation, constants, interval, definition, truth, p):
    where = ", ".join(f"{name} = {value!r}" for name, value in constants.items())
    points = [rng.uniform(*interval) for _ in range(POINTS)]
    return Problem(kind, equation, where, interval, definition, truth, p, points)


def bessel(rng):
    nu = large(rng)
    end = round(nu + 30 * nu ** (1 / 3))
    definition, function = rng.choice([
        ("y1/(2^nu gamma(nu + 1))", mp.besselj),
        ("(cos(nu pi) y1/(2^nu gamma(nu + 1)) - 2^nu y2/gamma(1 - nu))/sin(nu pi)", mp.bessely),
    ])
    nu += 1 / 32
    p = [lambda x: 1 - (nu / x) ** 2, lambda x: 1 / x]
    return problem(rng, "Bessel", "x^2 y'' + x y' + (x^2 - nu^2) y = 0", {"nu": nu}, (0, end), definition,
                   lambda x: function(nu, x, **PATIENT), p)


def kummer(rng):
    a, b = rng.choice([(large, small), (small, large), (large, large)])
    a, b = rng.choice([-1, 1]) * a(rng), b(rng)
    end = rng.choice([10, 100, 1000])
    p = [lambda x: -a / x, lambda x: b / x - 1]
    return problem(rng, "Kummer", "x y'' + (b - x) y' - a y = 0", {"a": a, "b": b}, (0, end), "y1",
                   lambda x: mp.hyp1f1(a, b, x, **PATIENT), p)


def gauss(rng):
    sizes = rng.choice([(large, small, small), (small, small, large), (large, small, large), (large, large, large)])
    a, b, c = (size(rng) for size in sizes)
    a *= rng.choice([-1, 1])
    end = rng.choice([0.125, 0.5, 0.875])
    p = [lambda x: -a * b / (x * (1 - x)), lambda x: (c - (a + b + 1) * x) / (x * (1 - x))]
    return problem(rng, "Gauss", "x (1 - x) y'' + (c - (a + b + 1) x) y' - a b y = 0", {"a": a, "b": b, "c": c},
                   (0, end), "y1", lambda x: mp.hyp2f1(a, b, c, x, **PATIENT), p)


def legendre(rng):
    nu = large(rng)
    end = min(0.96875, 2048 / 2 ** math.ceil(math.log2(nu)))
    definition = "y(0) = sqrt(pi)/(gamma((1 - nu)/2) gamma(1 + nu/2)), y'(0) = -2 sqrt(pi)/(gamma(-nu/2) gamma((1 + nu)/2))"
    p = [lambda x: nu * (nu + 1) / (1 - x * x), lambda x: -2 * x / (1 - x * x)]
    return problem(rng, "Legendre", "(1 - x^2) y'' - 2x y' + nu (nu + 1) y = 0", {"nu": nu}, (-end, end), definition,
                   lambda x: mp.hyp2f1(-nu, nu + 1, 1, (1 - x) / 2, **PATIENT), p)


def parabolic_cylinder(nu, x):
    """D from Kummer's function, with spare digits for where it decays."""
    with mp.extradps(300):
        even = mp.hyp1f1(-nu / 2, 0.5, x * x / 2, **PATIENT) * mp.rgamma((1 - nu) / 2)
        odd = mp.sqrt(2) * x * mp.hyp1f1((1 - nu) / 2, 1.5, x * x / 2, **PATIENT) * mp.rgamma(-nu / 2)
        return 2 ** (nu / 2) * mp.sqrt(mp.pi) * mp.exp(-x * x / 4) * (even - odd)


def weber(rng):
    nu = large(rng)
    turning_point = round(2 * math.sqrt(nu))
    interval = rng.choice([(-5, 5), (turning_point - 5, turning_point + 10)])
    scale = "sqrt(pi)/sqrt(gamma(nu + 1))"
    definition = f"y(0) = 2^(nu/2) {scale}/gamma((1 - nu)/2), y'(0) = -2^((nu + 1)/2) {scale}/gamma(-nu/2)"
    p = [lambda x: nu + mpf(1) / 2 - x * x / 4, lambda x: 0]
    return problem(rng, "Weber", "y'' + (nu + 1/2 - x^2/4) y = 0", {"nu": nu}, interval, definition,
                   lambda x: parabolic_cylinder(mpf(nu), x) / mp.sqrt(mp.gamma(nu + 1)), p)


if __name__ == "__main__":
    KINDS = [bessel, kummer, gauss, legendre, weber]
    run(lambda rng, index: KINDS[index % len(KINDS)](rng), points_per_problem=5)
