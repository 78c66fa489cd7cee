#!/usr/bin/env python3
"""True values for the accuracy sweep, from mpmath.

    reference.py FUNCTION < POINTS

Prints a line for each point: the value as a sum of two doubles, and the local scale.
"""
import sys
from multiprocessing import Pool

from mpmath import mp, mpf

mp.dps = 40
THIRD = mpf(1) / 3
Q, A, B, G, D = (mpf(n) / 10 for n in (7, 11, 24, 13, 6))
H = A + B + 1 - G - D


def heun_series():
    """The three-term recurrence of Heun's equation with singular points 0, 1 and 4. It converges for |x| < 1."""
    c = [mpf(1), Q / (4 * G)]
    for k in range(1, 700):
        middle = k * (5 * (k - 1 + G) + 4 * D + H) + Q
        c.append((middle * c[k] - (k - 1 + A) * (k - 1 + B) * c[k - 1]) / (4 * (k + 1) * (k + G)))
    return c[::-1]


HEUN = heun_series()

# Each function, with p and q of its equation y'' + p y' + q y = 0, or with a p that gives its local length.
FUNCTIONS = {
    "j0": (lambda x: mp.besselj(0, x), lambda x: (1 / x, 1)),
    "y0": (lambda x: mp.bessely(0, x), lambda x: (1 / x, 1)),
    "j_third": (lambda x: mp.besselj(THIRD, x), lambda x: (1 / x, 1 - (THIRD / x) ** 2)),
    "airy_y1": (lambda x: mp.hyp0f1(2 * THIRD, x**3 / 9), lambda x: (0, x)),
    "ai": (mp.airyai, lambda x: (0, x)),
    "k0": (lambda x: mp.besselk(0, x), lambda x: (1 / x, 1)),
    "erfc": (mp.erfc, lambda x: (2 * x, 0)),
    "normal": (mp.ncdf, lambda x: (1 + abs(x), 0)),
    "dawson": (lambda x: x * mp.hyp1f1(1, 1.5, -x * x), lambda x: (2 * x, 0)),
    "kummer": (lambda x: mp.hyp1f1(0.5, 1.25, x), lambda x: (1.25 / x - 1, 0.5 / x)),
    "gauss": (lambda x: mp.hyp2f1(THIRD, mpf(2) / 5, 1.75, x),
              lambda x: ((1.75 - 26 * x / 15) / (x * (1 - x)), 2 / (15 * x * (1 - x)))),
    "coulomb": (lambda x: mp.coulombf(2, 3, x), lambda x: (0, 1 - 6 / x - 6 / x**2)),
    "heun": (lambda x: mp.polyval(HEUN, x),
             lambda x: (G / x + D / (x - 1) + H / (x - 4), (A * B * x - Q) / (x * (x - 1) * (x - 4)))),
}


def line(text):
    function, coefficients = FUNCTIONS[sys.argv[1]]
    x = mpf(float(text))
    p, q = coefficients(x)
    length = 1 / max(1 / abs(x), abs(p), mp.sqrt(abs(q)))
    share = mpf(10) ** -8
    value = function(x)
    scale = max(abs(value), abs(value - function(x - share * length)) / share)
    return f"{float(value)!r} {float(value - float(value))!r} {float(scale)!r}"


if __name__ == "__main__":
    with Pool() as pool:
        print("\n".join(pool.map(line, sys.stdin.read().split(), chunksize=50)))
