using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>The terms of a trial solution that have one rate α and one frequency β.</summary>
/// <param name="Multiplicity">How often α + iβ is a characteristic root, which is the lowest power of x.</param>
/// <param name="Waves">The terms, highest power first. Their coefficients may be 0.</param>
internal sealed record TrialFamily(int Multiplicity, IReadOnlyList<Wave> Waves);

/// <summary>A solution by undetermined coefficients, of an equation whose coefficients are constant.</summary>
/// <param name="Table">The symbols.</param>
/// <param name="RightSide">g.</param>
/// <param name="Families">The terms that answer each rate and frequency of g.</param>
internal sealed record TrialSolution(
    SymbolTable Table,
    IReadOnlyList<Wave> RightSide,
    IReadOnlyList<TrialFamily> Families
)
{
    /// <summary>Each function of the trial with its coefficient, which may be 0.</summary>
    public IReadOnlyList<(Formula Weight, Formula Function)> AllTerms =>
        field ??= [.. Families.SelectMany(family => family.Waves).SelectMany(wave => wave.Terms(Table))];

    public IEnumerable<(Formula Weight, Formula Function)> Terms => AllTerms.Where(term => !term.Weight.IsZero);

    /// <summary>Null unless the coefficients are constant.</summary>
    /// <exception cref="OutOfReachException">The right side is no sum of waves.</exception>
    public static TrialSolution? Of(SymbolicEquation equation)
    {
        if (equation.Monic.Any(p => p.HasVariable))
        {
            return null;
        }

        var waves = Wave.SumOf(equation.RightSide);
        var firsts = waves.Where((wave, i) => !waves.Take(i).Any(wave.IsLike));
        return new(equation.Table, waves, [.. firsts.Select(first => Solve(equation, waves.FindAll(first.IsLike)))]);
    }

    /// <summary>The coefficient of (x − point)ᵏ in its Taylor series.</summary>
    public Formula TaylorCoefficient(Formula point, int k) => TaylorCoefficient(Table, Terms, point, k);

    /// <summary>The same for any sum of weights times functions.</summary>
    public static Formula TaylorCoefficient(
        SymbolTable table,
        IEnumerable<(Formula Weight, Formula Function)> terms,
        Formula point,
        int k
    )
    {
        var expander = new SymbolicExpander(table, point);
        return Formula.Sum(
            terms.Select(term => WithGrowingExponentials(term.Weight * expander.Expand(term.Function)[k]))
        );
    }

    /// <summary>Writes exp(−c) as 1/exp(c), since the algebra does not know that the two cancel.</summary>
    private static Formula WithGrowingExponentials(Formula constant)
    {
        var falling = constant.Symbols.Where(symbol => symbol is { Function: Primitive.Exp, Argument.Scale.Sign: < 0 });
        return falling.Aggregate(constant, (formula, symbol) =>
            formula.With(symbol, 1 / symbol.Table.Apply(Primitive.Exp, -symbol.Argument!))
        );
    }

    /// <summary>
    /// With λ = α + iβ, the waves are the real part of f(x) exp(λx) for a polynomial f. Then y = w(x) exp(λx) turns
    /// P(D) y into P(λ + D) w = f, which is solved from the highest power down.
    /// </summary>
    private static TrialFamily Solve(SymbolicEquation equation, List<Wave> waves)
    {
        var first = waves[0];
        var p = Shifted([.. equation.Monic, 1], new(first.Rate, first.Frequency));
        int multiplicity = Array.FindIndex(p, coefficient => !coefficient.IsZero);
        int degree = waves.Max(wave => wave.Power);

        // Dᵐ takes x^(k + m) to (k + m)!/k! xᵏ.
        Pair Weight(int m, int k) => p[m] * new Pair((Number)(Integers.Factorial(k + m) / Integers.Factorial(k)), 0);

        var w = new Pair[degree + multiplicity + 1];
        var answer = new List<Wave>();
        for (int k = degree; k >= 0; k--)
        {
            var rest = waves.Find(wave => wave.Power == k) is { } given ? new Pair(given.Cos, -given.Sin) : new(0, 0);
            for (int m = multiplicity + 1; m < p.Length && k + m < w.Length; m++)
            {
                rest -= Weight(m, k) * w[k + m];
            }

            var c = rest / Weight(multiplicity, k);
            w[k + multiplicity] = c;
            answer.Add(first with { Power = k + multiplicity, Cos = c.Re.Factored(), Sin = -c.Im.Factored() });
        }

        return new(multiplicity, answer);
    }

    /// <summary>The coefficients of P(λ + D) in powers of D, by Horner's scheme.</summary>
    private static Pair[] Shifted(Formula[] polynomial, Pair lambda)
    {
        var p = Array.ConvertAll(polynomial, c => new Pair(c, 0));
        for (int done = 0; done < p.Length; done++)
        {
            for (int i = p.Length - 2; i >= done; i--)
            {
                p[i] += lambda * p[i + 1];
            }
        }

        return p;
    }

    /// <summary>Re + i Im. A formula with symbols cannot be split into those parts afterwards.</summary>
    private sealed record Pair(Formula Re, Formula Im)
    {
        public bool IsZero => Re.IsZero && Im.IsZero;

        public static Pair operator +(Pair a, Pair b) => new(a.Re + b.Re, a.Im + b.Im);

        public static Pair operator -(Pair a, Pair b) => new(a.Re - b.Re, a.Im - b.Im);

        public static Pair operator *(Pair a, Pair b) =>
            new((a.Re * b.Re) - (a.Im * b.Im), (a.Re * b.Im) + (a.Im * b.Re));

        public static Pair operator /(Pair a, Pair b)
        {
            var norm = b.Re.Pow(2) + b.Im.Pow(2);
            return a * new Pair(b.Re / norm, -b.Im / norm);
        }
    }
}
