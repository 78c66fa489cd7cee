#!/usr/bin/env python3
"""Equations with a right side, and integrals: forced.py COUNT

Most are made by choosing the solution, and deriving the right side from it. Integrals are judged by quadrature.
"""
import math

import sympy as sp
from mpmath import mp, mpf
from sympy.codegen.cfunctions import expm1, log1p

from sweep import Problem, run
from whole_line import constant, number, text

x = sp.Symbol("x", real=True)
POINTS = 60
HALF_LINE = (0, math.inf)
LINE = (-math.inf, math.inf)


def function(expression):
    return sp.lambdify(x, expression, "mpmath")


def nonzero(rng, size):
    return rng.choice([-1, 1]) * constant(rng, 0.3, size)


def length_of(g):
    """The least length on which an argument in g changes by 1, or a power or logarithm changes by its own size."""
    entire = [f.args[0] for f in g.atoms(sp.exp, sp.sin, sp.cos, sp.cosh, sp.tanh)]
    powers = [(f.base, f.exp) for f in g.atoms(sp.Pow) if f.base.has(x) and not (f.exp.is_Integer and f.exp > 0)]
    powers += [(f.args[0], 1) for f in g.atoms(sp.log)]
    rates = [function(u.diff(x)) for u in entire if u.has(x)] + [function(p * u.diff(x) / u) for u, p in powers]
    return lambda t: min([1 / abs(rate(t)) for rate in rates if rate(t)], default=mp.inf)


def points_of(rng, interval, special=()):
    low, high = interval
    spread = [rng.choice([-1, 1]) * 10 ** (rng.uniform(-1, 1) * rng.choice([1, 2, 3, 12, 60])) for _ in range(POINTS)]
    even = [rng.uniform(max(low, -30), min(high, 30)) for _ in range(POINTS // 2)]
    near = [float(point) + rng.choice([-1, 1]) * 10 ** rng.uniform(-14, -1) for point in special for _ in range(8)]
    return [point for point in spread + even + near if low < point < high]


def problem(kind, rng, p, g, interval, at, definition, truth, derivatives=(), special=()):
    left = " + ".join(f"({text(one)})*y" + "'" * i for i, one in enumerate([*p, 1]) if one != 0)
    return Problem(kind, f"{left} = {text(g)}".replace("E", "e"), "", interval, definition.replace("E", "e"), truth,
                   [function(sp.sympify(one)) for one in p], points_of(rng, interval, special), at=at,
                   length_of_right_side=length_of(g), derivatives=[function(one) for one in derivatives])


def chosen(kind, rng, p, y, interval, at, special=()):
    """The problem whose solution is y, defined by its initial values."""
    order = len(p)
    g = sp.expand(y.diff(x, order) + sum(one * y.diff(x, i) for i, one in enumerate(p)), power_exp=False, multinomial=False)
    definition = ", ".join("y" + "'" * i + f"({at}) = {text(y.diff(x, i).subs(x, at))}" for i in range(order))
    derivatives = [y.diff(x, i) for i in range(1, 5)]
    return problem(kind, rng, p, g, interval, at, definition, function(y), derivatives, special)


def wave(rng):
    return rng.choice([1, sp.sin(constant(rng, 0.5, 4) * x), sp.cos(constant(rng, 0.5, 4) * x + constant(rng, 0, 1))])


def driven(rng):
    """Constant coefficients on the whole line, half of them at resonance."""
    rate, frequency = rng.choice([0, nonzero(rng, 2)]), constant(rng, 0.5, 4)
    s = sp.Symbol("s")
    oscillator = (s - rate) ** 2 + frequency**2
    characteristic = rng.choice([oscillator, oscillator * (s - nonzero(rng, 2)), s - rate, (s - rate) * (s + frequency)])
    p = sp.Poly(characteristic, s).all_coeffs()[:0:-1]
    resonant = x ** rng.randint(1, 2) * sp.exp(rate * x) * sp.cos(frequency * x)
    other = nonzero(rng, 3) * x ** rng.randint(0, 3) * sp.exp(rng.choice([0, nonzero(rng, 1)]) * x) * wave(rng)
    return chosen("Driven", rng, p, other + rng.choice([nonzero(rng, 2) * x, resonant]), LINE, at=0)


def variable(rng):
    """Rational or analytic coefficients, with powers, logarithms and exponentials in the solution."""
    def coefficient(depth):
        return rng.choice([nonzero(rng, 2), nonzero(rng, 2) / x, nonzero(rng, 3) / x**depth, 1 + 1 / (x + 2), sp.tanh(x), 0])

    def term():
        decay = rng.choice([1, 1, sp.exp(-constant(rng, 0.3, 2) * x), sp.exp(-sp.sqrt(x)), 1 / (1 + x**2), sp.log(x)])
        return nonzero(rng, 3) * x ** constant(rng, -2, 3) * decay * rng.choice([1, wave(rng)])

    order = rng.choice([1, 2, 2, 3])
    p = [coefficient(order - i) for i in range(order)]
    return chosen("Variable", rng, p, term() + term() + x / 7, rng.choice([HALF_LINE, (0, 12), (0.25, math.inf)]), at=1)


def integral(rng):
    """The integral from 0, or the one to infinity if the integrand decays exponentially."""
    k = constant(rng, 0.3, 3)
    decay = rng.choice([sp.exp(-k * x), sp.exp(-k * x**2), 1 / (sp.exp(k * x) + 1), x / (sp.exp(k * x) - 1), 1 / sp.cosh(k * x),
                        sp.log(1 + sp.exp(-k * x)), sp.exp(-k * sp.sqrt(x)), sp.exp(-x - k / (1 + x))])
    factor = rng.choice([1, sp.log(x), sp.log(1 + x), sp.atan(k * x), 1 / (1 + x**2), sp.sqrt(1 + x), sp.cos(x), sp.sin(x) ** 2])
    g = nonzero(rng, 3) * x ** rng.choice([0, 1, constant(rng, -0.6, 3)]) * decay * factor
    without_cancellation = g.replace(sp.exp(k * x) - 1, expm1(k * x)).replace(sp.log(1 + sp.exp(-k * x)), log1p(sp.exp(-k * x)))
    f, length = function(without_cancellation), length_of(g)

    def quadrature(a, b):
        """In units of the integrand, since quad has an absolute tolerance. The substitution tames a power at 0."""
        unit = max(abs(f(a + (b - a) * share)) for share in (0.1, 0.4, 0.9))
        return unit * (b - a) * mp.quad(lambda u: 10 * u**9 * f(a + (b - a) * u**10) / unit if a == 0 else f(a + (b - a) * u) / unit, [0, 1])

    def onwards(a, b):
        total, part = 0, 0
        with mp.workdps(32):
            while a < b and not (a > 9 and abs(part) < abs(total) * mpf(10) ** -28):
                end = min(b, a + min(8 * length(a), 3 * a) if a else mpf(1) / 4)
                part = quadrature(a, end)
                total, a = total + part, end
        return total

    definition, truth = rng.choice([("yp" if not g.has(sp.log(x)) else "y(0) = 0", lambda t: onwards(mpf(0), t)),
                                    ("y(inf) = 0", lambda t: -onwards(t, mp.inf))])
    return problem("Integral", rng, [0], g, HALF_LINE, 0, definition, truth, [without_cancellation, without_cancellation.diff(x)])


def named(rng):
    """Particular solutions at a singular point that mpmath knows by name."""
    a, b = constant(rng, 0.1, 6), constant(rng, 0.1, 6) + sp.Rational(1, 13)
    u, v = (lambda: number(a)), (lambda: number(b))
    beta, gamma = x ** (a - 1) * (1 - x) ** (b - 1), x ** (b - 1) * sp.exp(-a * x)
    p, g, interval, definition, truth, slope = rng.choice([
        ([1 - b**2 / x**2, 1 / x], x ** (a - 1), HALF_LINE, "yp", lambda t: mp.lommels1(u(), v(), t), None),
        ([-1 - b**2 / x**2, 1 / x], 2 ** (1 - b) * x ** (b - 1) / (sp.sqrt(sp.pi) * sp.gamma(b + sp.S.Half)), HALF_LINE, "yp",
         lambda t: mp.struvel(v(), t), None),
        ([0], beta, (0, 1), "y(0) = 0", lambda t: mp.betainc(u(), v(), 0, t), beta),
        ([0], beta, (0, 1), "y(1) = 0", lambda t: -mp.betainc(v(), u(), 0, 1 - t), beta),
        ([0], gamma, HALF_LINE, "y(inf) = 0", lambda t: -mp.gammainc(v(), u() * t) / u() ** v(), gamma),
        ([-a**3 * x, 0], -a**2 / sp.pi, (-200, math.inf), f"y ~ 1/(pi ({a}) x) as x -> inf, y(0) = 1/(3^(7/6) gamma(2/3))",
         lambda t: mp.scorergi(u() * t), None),
    ])
    derivatives = [] if slope is None else [slope, slope.diff(x)]
    return problem("Named", rng, p, g, interval, 0, definition, truth, derivatives, special=[1])


def crossing(rng):
    """The homogeneous solutions have a pole, and their Wronskian has zeros, which are apparent singular points."""
    pole, other = constant(rng, 0.5, 4), -constant(rng, 0.5, 4)
    first = sp.exp(rng.choice([0, nonzero(rng, 1)]) * x) / (x - pole) ** rng.randint(1, 3)
    second = x + constant(rng, 5, 9)
    wronskian = first * second.diff(x) - first.diff(x) * second
    p1 = sp.factor(sp.simplify(-wronskian.diff(x) / wronskian))
    p = rng.choice([[sp.factor(-p1 / second), p1], [sp.factor(sp.simplify(-first.diff(x) / first))]])
    y = nonzero(rng, 2) * wave(rng) / (x - other) ** rng.randint(0, 2) + rng.choice([0, first]) + x**2 / 5
    return chosen("Crossing", rng, p, y, (-12, 12), at=0, special=[pole, other])


def draw(rng, index):
    return [driven, variable, integral, named, crossing][index % 5](rng)


if __name__ == "__main__":
    run(draw, points_per_problem=10)
