using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Direct.Deriving;

/// <summary>Writes formulas in the parameters on a <see cref="Tape"/>, each part once.</summary>
/// <param name="parameters">The symbol of each parameter.</param>
internal sealed class TapeWriter(IReadOnlyList<Formula> parameters)
{
    private readonly List<Instruction> instructions = [];
    private readonly List<bool> isConstant = [];
    private readonly List<Number> numbers = [];
    private readonly Dictionary<Instruction, Slot> known = [];
    private readonly List<(Symbol Symbol, PointValue Value)> pointValues = [];

    /// <summary>Whether all formulas are known to be meromorphic in the parameters: no root, logarithm or part of a complex number has one.</summary>
    public bool IsMeromorphic { get; private set; } = true;

    /// <exception cref="OutOfReachException">The formula has a function that no instruction computes.</exception>
    public Slot Of(Formula formula)
    {
        List<Slot> above = [];
        List<Slot> below = [];
        foreach (var (polynomial, power) in formula.Factors)
        {
            // 1/Γ is a function of its own, since it is 0 at the poles.
            var gamma = power < 0 && polynomial.AsSymbol is { Kind: SymbolKind.Gamma } symbol ? symbol : null;
            var factor = gamma is null ? Of(polynomial) : Add(Operation.ReciprocalGamma, Of(gamma.Argument!));
            (power > 0 || gamma is not null ? above : below).AddRange(Enumerable.Repeat(factor, Math.Abs(power)));
        }

        var numerator = Product(formula.Scale, [.. above]);
        return below.Count == 0 ? numerator : Add(Operation.Quotient, numerator, Product(1, [.. below]));
    }

    public Slot[] Of(IEnumerable<Formula> formulas) => [.. formulas.Select(Of)];

    public RationalPower PowerOf(Fraction power) => new((int)power.Numerator, (int)power.Denominator, Constant(power));

    /// <summary>A symbol that stands for a point value. To the algebra it is one more parameter.</summary>
    public Formula SymbolFor(PointValue value, SymbolTable table)
    {
        if (!pointValues.Any(other => other.Value == value))
        {
            pointValues.Add(
                (table.Named(FormattableString.Invariant($"value {pointValues.Count}"), SymbolKind.Parameter), value)
            );
            IsMeromorphic = false;
        }

        return pointValues.First(other => other.Value == value).Symbol;
    }

    public Tape Finish() =>
        new([.. instructions], [.. numbers.Select(OnTape)], [.. pointValues.Select(one => one.Value)]);

    private static TapeNumber OnTape(Number number)
    {
        // More than a fast path ever works with.
        const int MostBits = 832;
        if (number.Re.IsRational && number.Im.IsRational)
        {
            return new(number.Re.RationalPart, number.Im.RationalPart, GoodBits: 0);
        }

        int bits = number.IsExact ? MostBits : WorkingPrecision.Initial.Trusted;
        var value = number.Approximate(bits + 8).Round(bits + 8);
        return new(value.Re.ToFraction(), value.Im.ToFraction(), bits);
    }

    private Slot Of(Multinomial polynomial)
    {
        Slot OfTerm(Term term) =>
            Product(
                term.Coefficient,
                [.. polynomial.Symbols.SelectMany(symbol => Enumerable.Repeat(Of(symbol), term[symbol.Id]))]
            );

        return polynomial.Terms.Select(OfTerm).Aggregate((sum, term) => Add(Operation.Sum, sum, term));
    }

    private Slot Of(Symbol symbol)
    {
        if (symbol.Argument is null)
        {
            return Named(symbol);
        }

        var u = Of(symbol.Argument);
        return (symbol.Kind, symbol.Function) switch
        {
            (SymbolKind.Power, _) when symbol.RootIndex == 2 => Add(Operation.SquareRoot, u),
            (SymbolKind.Power, _) => Add(Operation.Power, u, Of(symbol.Exponent!)),
            (SymbolKind.Gamma, _) => Add(Operation.Gamma, u),
            (SymbolKind.Unknown, _) => Add(ComplexPart(symbol.Name), u),
            (SymbolKind.Function, Primitive.Exp) => Add(Operation.Exp, u),
            (SymbolKind.Function, Primitive.Ln) => Add(Operation.Ln, u),
            (SymbolKind.Function, Primitive.Sin) => Add(Operation.Sin, u),
            (SymbolKind.Function, Primitive.Cos) => Add(Operation.Cos, u),
            (SymbolKind.Function, Primitive.Sinh) => Hyperbolic(u, sign: -1),
            (SymbolKind.Function, Primitive.Cosh) => Hyperbolic(u, sign: 1),
            _ => throw new OutOfReachException(),
        };
    }

    private Slot Named(Symbol symbol)
    {
        const int Bits = 1024;
        int index = parameters.ToList().FindIndex(parameter => parameter.AsSymbol == symbol);
        int ofValue = pointValues.FindIndex(one => one.Symbol == symbol);
        return (symbol.Kind, symbol.Name) switch
        {
            (SymbolKind.Parameter, _) when ofValue >= 0 => Leaf(new(Operation.PointValue, ofValue)),
            (SymbolKind.Parameter, _) => Leaf(new(Operation.Parameter, index)),
            (SymbolKind.Constant, "pi") => Leaf(new(Operation.Pi)),
            (SymbolKind.Constant, _) => Constant(Elementary.EulerGamma(Bits)),
            (SymbolKind.Unknown, "i") => Constant(Elementary.ImaginaryUnit(Bits)),
            _ => throw new OutOfReachException(),
        };
    }

    private static Operation ComplexPart(string function) =>
        function switch
        {
            "re" => Operation.Re,
            "im" => Operation.Im,
            "abs" => Operation.Abs,
            _ => Operation.Arg,
        };

    private Slot Hyperbolic(Slot u, int sign)
    {
        var growing = Add(Operation.Exp, u);
        var sum = Add(Operation.Sum, growing, Add(Operation.Quotient, Constant(sign), growing));
        return Product(new Fraction(1, 2), [sum]);
    }

    private Slot Product(Number scale, Slot[] factors)
    {
        Slot[] all = factors.Length > 0 && scale.IsEqualTo(1) ? factors : [Constant(scale), .. factors];
        return all.Aggregate((product, factor) => Add(Operation.Product, product, factor));
    }

    private Slot Constant(Number number)
    {
        int index = numbers.FindIndex(other => other.IsExact && number.IsExact && other.IsEqualTo(number));
        if (index < 0)
        {
            index = numbers.Count;
            numbers.Add(number);
        }

        return Leaf(new(Operation.Number, index));
    }

    private Slot Leaf(Instruction instruction) =>
        Add(instruction, instruction.Operation is Operation.Number or Operation.Pi);

    private Slot Add(Operation operation, Slot left, Slot? right = null)
    {
        bool hasBranches =
            operation
            is Operation.SquareRoot
                or Operation.Power
                or Operation.Ln
                or Operation.Re
                or Operation.Im
                or Operation.Abs
                or Operation.Arg;
        IsMeromorphic &= !hasBranches || isConstant[left.Index];
        int second = (right ?? left).Index;
        return Add(new(operation, left.Index, second), isConstant[left.Index] && isConstant[second]);
    }

    private Slot Add(Instruction instruction, bool constant)
    {
        if (!known.TryGetValue(instruction, out var slot))
        {
            slot = known[instruction] = new(instructions.Count);
            instructions.Add(instruction);
            isConstant.Add(constant);
        }

        return slot;
    }
}
