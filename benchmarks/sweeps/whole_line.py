#!/usr/bin/env python3
"""Functions with infinite or irregular ends, under random changes of variable: whole_line.py COUNT

A function U(z) of a handbook becomes y(x) = exp(q(x)) U(k x^p), and is defined by how it behaves at an end.
"""
import math
from dataclasses import dataclass
from typing import Callable

import sympy as sp
from mpmath import mp, mpf

from sweep import Problem, run

x = sp.Symbol("x", positive=True)
z = sp.Symbol("z", positive=True)
HALF = sp.Rational(1, 2)
POINTS = 200


@dataclass
class Known:
    """U solves the sum of c[i] U^(i) = 0, and is asymptotic to `leading` as z goes to `end`."""

    name: str
    c: list
    value: Callable
    leading: sp.Expr
    end: sp.Expr
    phase: sp.Expr = sp.S.Zero


def constant(rng, low, high):
    denominator = rng.choice([1, 2, 3, 4, 7, 10])
    return sp.Rational(rng.randint(math.ceil(low * denominator), math.floor(high * denominator)), denominator)


def number(value):
    return mpf(value.p) / value.q


def bessel(rng):
    nu = constant(rng, 0.1, rng.choice([3, 30]))
    angle = z - nu * sp.pi / 2 - sp.pi / 4
    name, sign, function, leading, end = rng.choice([
        ("J", 1, mp.besselj, sp.sqrt(2 / (sp.pi * z)) * sp.cos(angle, evaluate=False), sp.oo),
        ("Y", 1, mp.bessely, sp.sqrt(2 / (sp.pi * z)) * sp.sin(angle, evaluate=False), sp.oo),
        ("K", -1, mp.besselk, sp.sqrt(sp.pi / (2 * z)) * sp.exp(-z), sp.oo),
        ("I", -1, mp.besseli, (z / 2) ** nu / sp.gamma(nu + 1), 0),
    ])
    c = [sign * z**2 - nu**2, z, z**2]
    return Known(f"Bessel {name}", c, lambda t: function(number(nu), t), leading, end, z if sign > 0 else 0)


def whittaker(rng):
    kappa, mu = constant(rng, -6, 6), constant(rng, 0.1, 5)
    name, function, leading, end = rng.choice([
        ("W", mp.whitw, sp.exp(-z / 2) * z**kappa, sp.oo),
        ("M", mp.whitm, z ** (mu + HALF), 0),
    ])
    c = [-HALF / 2 + kappa / z + (HALF / 2 - mu**2) / z**2, 0, 1]
    return Known(f"Whittaker {name}", c, lambda t: function(number(kappa), number(mu), t), leading, end)


def weber(rng):
    nu = constant(rng, -8, 12)
    return Known("Weber D", [nu + HALF - z**2 / 4, 0, 1], lambda t: mp.pcfd(number(nu), t), z**nu * sp.exp(-z**2 / 4), sp.oo)


def coulomb(rng):
    l, eta = constant(rng, 0, 4), constant(rng, -4, 4)
    shift = sp.Function("arg")(sp.gamma(l + 1 + sp.Symbol("i") * eta))
    angle = z - eta * sp.log(2 * z) - l * sp.pi / 2 + shift
    name, function, wave = rng.choice([("F", mp.coulombf, sp.sin), ("G", mp.coulombg, sp.cos)])
    c = [1 - 2 * eta / z - l * (l + 1) / z**2, 0, 1]
    return Known(f"Coulomb {name}", c, lambda t: function(number(l), number(eta), t), wave(angle, evaluate=False), sp.oo, z)


def hypergeometric(rng):
    """With every b above 1, pFq is the smallest solution at 0."""
    upper, lower = rng.choice([(0, 2), (1, 2), (2, 2), (1, 1), (0, 3)])
    a = [constant(rng, 0.1, 4) + sp.Rational(1, 11) for _ in range(upper)]
    b = [constant(rng, 1.1, 5) for _ in range(lower)]
    sign = rng.choice([-1, 1])
    u = sp.Function("u")(z)

    def product(shifts):
        result = u
        for shift in shifts:
            result = z * result.diff(z) + shift * result
        return result

    equation = sp.expand(product([0, *(one - 1 for one in b)]) - sign * z * product(a))
    c = [equation.coeff(u.diff(z, i)) for i in range(lower + 2)]

    def value(t):
        return mp.hyper([number(one) for one in a], [number(one) for one in b], sign * t)

    return Known(f"{upper}F{lower}", c, value, sp.S.One, 0, z ** sp.Rational(1, lower + 1 - upper))


def transformed(c, inner, q):
    """The monic equation of y, where U(inner) = y exp(-q)."""
    y = sp.Function("y")(x)
    derivative, total = y, 0
    for coefficient in c:
        total += sp.sympify(coefficient).subs(z, inner) * derivative
        derivative = (derivative.diff(x) - q.diff(x) * derivative) / inner.diff(x)
    total = sp.expand(total)
    coefficients = [total.coeff(y.diff(x, i)) for i in range(len(c))]
    return [sp.expand(one / coefficients[-1]) for one in coefficients[:-1]]


def text(expression):
    return str(expression).replace("**", "^").replace("log", "ln")


def draw(rng, index):
    known = [bessel, whittaker, weber, coulomb, hypergeometric][index % 5](rng)
    power = sp.Rational(rng.choice(["1", "1", "2", "3", "1/2", "3/2", "-1", "-2"]))
    inner = constant(rng, 0.3, 3) * x**power
    q = rng.choice([0, 0, 1, 1]) * constant(rng, -2, 2) * rng.choice([x, x**2, sp.sqrt(x), 1 / x, inner])
    p = transformed(known.c, inner, sp.sympify(q))
    equation = " + ".join(f"({text(one)}) y" + "'" * i for i, one in enumerate([*p, 1])) + " = 0"
    end = "inf" if (known.end == sp.oo) == (power > 0) else "0"
    definition = f"y ~ {text(sp.exp(q) * known.leading.subs(z, inner))} as x -> {end}"

    def function(expression):
        return sp.lambdify(x, expression, "mpmath")

    argument, factor, phase = (function(one) for one in (inner, sp.exp(q), sp.sympify(known.phase).subs(z, inner)))
    is_linear = sp.sympify(known.phase).subs(z, inner) / x
    points = [10 ** (rng.uniform(-1, 1) * rng.choice([1, 3, 12, 100])) for _ in range(POINTS)]
    return Problem(known.name.split()[0] if index % 5 < 4 else "pFq", equation, "", (0, math.inf), definition,
                   lambda t: factor(t) * known.value(argument(t)), [function(one) for one in p], points, at=1,
                   may_be_nan=lambda t: not is_linear.is_constant() and phase(mpf(t)) > 2**44)


if __name__ == "__main__":
    run(draw, points_per_problem=10)
