using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Core.Direct.Deriving;

/// <summary>
/// Reads the texts of a family for general values. On the way it requires all that the constructor would refuse values
/// for, even where that cancels out of the result.
/// </summary>
internal sealed class FamilyReader(
    EquationSyntax syntax,
    SymbolicEquation equation,
    RequirementList requirements,
    PointValues pointValues
) : SymbolicReader(syntax, equation.Table, equation.Parameters)
{
    private readonly Statement[] ofEquation =
    [
        .. syntax.Constants.Select(constant => constant.Value),
        syntax.Statement,
    ];

    /// <summary>The factors of divisors. Γ may have a pole there.</summary>
    private readonly HashSet<Syntax> inDivisors = [];
    private DefinitionSyntax? definition;

    /// <summary>
    /// The unknowns of the linear forms of a definition, after the basis and the particular solution: each frobenius(r) with
    /// its r and no order, and each value of the solution with its point and order.
    /// </summary>
    public List<(Formula? Place, int Side, int? Order)> Unknowns { get; } = [];

    /// <summary>The index of the first of <see cref="Unknowns"/> in a linear form.</summary>
    public int FirstUnknown => equation.Order + 2;

    public void RequireEquation()
    {
        foreach (var statement in ofEquation)
        {
            _ = ReadAndRequire(statement);
        }

        requirements.Nonzero(equation.Written[equation.Order]);
    }

    public void StartDefinition(DefinitionSyntax next)
    {
        definition = next;
        Unknowns.Clear();
    }

    public Formula[] ReadAndRequire(Statement statement)
    {
        RequireDivisors(statement.Left);
        RequireDivisors(statement.Right);
        var form = Read(statement);
        return form.Any(HasImaginaryUnit) ? throw new OutOfReachException() : form;
    }

    /// <summary>A function of x, or a constant.</summary>
    public Formula Function(Syntax node) =>
        ReadAndRequire(new(node, Right: null)) is [var value] ? value : throw new OutOfReachException();

    /// <summary>The point of a condition, or null for infinity, and the side that it names or else 0.</summary>
    public (Formula? Centre, int Side) Point(Syntax written)
    {
        var (point, side) = DefinitionSyntax.WithoutSide(written);
        return DefinitionSyntax.SignOfInfinity(written) is not 0 and var sign ? (null, sign) : (Function(point), side);
    }

    protected override Formula[] Symbol(SymbolSyntax symbol)
    {
        if (
            definition?.IsConstant(symbol.Name) == false
            && definition.BasisNames.TryGetValue(symbol.Name, out int index)
        )
        {
            return Unit(index + 1);
        }

        bool isImaginaryUnit = symbol.Name == DefinitionNames.ImaginaryUnit && !Names.ContainsKey(symbol.Name);
        return isImaginaryUnit ? [Table.Named("i", SymbolKind.Unknown)] : base.Symbol(symbol);
    }

    protected override Formula[] Value(ValueSyntax node)
    {
        if (
            definition?.IsConstant(node.Solution) == false
            && definition.BasisNames.TryGetValue(node.Solution, out int index)
        )
        {
            return [pointValues.Of(index, node.Order, Point(node.Point))];
        }

        if (definition?.IsUnknown(node.Solution) != true)
        {
            throw new OutOfReachException();
        }

        var (centre, side) = Point(node.Point);
        return NewUnknown((centre, side, node.Order));
    }

    protected override Formula[] Call(CallSyntax call)
    {
        if (call.Function == DefinitionNames.Frobenius)
        {
            return NewUnknown((Known(call.Argument), Side: 0, Order: null));
        }

        if (call.Function == "gamma" && inDivisors.Contains(call))
        {
            return [base.Call(call.Function, Known(call.Argument))];
        }

        return DefinitionNames.IsComplexPart(call.Function)
            ? [Table.Applied(SymbolKind.Unknown, Primitive.Identity, Known(call.Argument), name: call.Function)]
            : base.Call(call);
    }

    protected override Formula Call(string function, Formula argument) => Required(base.Call(function, argument));

    protected override Formula Power(Formula operand, Formula exponent)
    {
        if (exponent.AsInteger <= 0)
        {
            requirements.Nonzero(operand);
        }

        return Required(base.Power(operand, exponent));
    }

    private static Formula[] Unit(int index) => [.. Enumerable.Repeat<Formula>(0, index), 1];

    /// <summary>Whether i stands in a formula, and not only within abs, arg, re or im.</summary>
    private static bool HasImaginaryUnit(Formula formula) =>
        formula.Symbols.Any(symbol =>
            symbol.Kind == SymbolKind.Unknown
                ? symbol.Argument is null
                : new[] { symbol.Argument, symbol.Exponent }.OfType<Formula>().Any(HasImaginaryUnit)
        );

    private Formula[] NewUnknown((Formula? Place, int Side, int? Order) unknown)
    {
        Unknowns.Add(unknown);
        return Unit(FirstUnknown + Unknowns.Count - 1);
    }

    private Formula Required(Formula value)
    {
        requirements.Nonzero(value.Denominator);
        foreach (var symbol in value.Closure.Where(symbol => symbol is { HasParameter: true, HasVariable: false }))
        {
            if (symbol.Kind == SymbolKind.Gamma)
            {
                requirements.NoPoleOfGamma(symbol.Argument!);
            }
            else if ((symbol.Kind == SymbolKind.Power || symbol.Function == Primitive.Ln) && !HasImaginaryUnit(symbol))
            {
                requirements.RealPower(symbol.Argument!, symbol.Exponent ?? new Fraction(1, 2));
            }
        }

        return value;
    }

    private void RequireDivisors(Syntax? node)
    {
        Syntax?[] parts = node switch
        {
            CallSyntax call => [call.Argument],
            DerivativeSyntax derivative => [derivative.Operand],
            PowerSyntax power => [power.Base, power.Exponent],
            SumSyntax sum => [.. sum.Terms.Select(term => term.Term)],
            ProductSyntax product => [.. product.Factors.Select(factor => factor.Factor)],
            _ => [],
        };
        var divisors = Factors(node, divides: true);
        inDivisors.UnionWith(divisors.SelectMany(divisor => Factors(divisor, divides: false).Append(divisor)));
        Array.ForEach(parts, RequireDivisors);
        divisors.ForEach(divisor => requirements.Nonzero(Known(divisor)));
    }

    private static List<Syntax> Factors(Syntax? node, bool divides) =>
        node is ProductSyntax product
            ? [.. product.Factors.Where(part => part.Divides == divides).Select(part => part.Factor)]
            : [];
}
