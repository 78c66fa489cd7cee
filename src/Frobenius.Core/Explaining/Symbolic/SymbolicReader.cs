using System.Runtime.CompilerServices;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>
/// Gives a syntax tree its value for general parameters, as the list [rest, factor of u₀, factor of u₁, …] of a linear
/// form. Where the numeric engine would refuse, it notes what that rests on and throws <see cref="GenericFaultException"/>.
/// </summary>
internal class SymbolicReader
{
    /// <param name="syntax">The equation.</param>
    /// <param name="table">The symbols.</param>
    /// <param name="parameters">What each parameter stands for: its symbol, a number, or a formula in the others.</param>
    public SymbolicReader(EquationSyntax syntax, SymbolTable table, IReadOnlyList<Formula> parameters)
    {
        Table = table;
        Names = syntax
            .Parameters.Select((parameter, i) => (parameter.Name, Value: parameters[i]))
            .ToDictionary(given => given.Name, given => (Formula[])[given.Value]);
        foreach (var (name, value) in syntax.Constants)
        {
            Names[name] = Read(value);
        }

        (Names[syntax.Variable], Names[syntax.Unknown]) = ([table.X], [0, 1]);
    }

    protected SymbolTable Table { get; }

    protected Dictionary<string, Formula[]> Names { get; }

    /// <summary>The left side minus the right side.</summary>
    public Formula[] Read(Statement statement) =>
        Read(
            statement.Right is null
                ? statement.Left
                : new SumSyntax([(statement.Left, false), (statement.Right, true)], statement.Site)
        );

    /// <summary>The fault that holds as long as none of some functions is zero for all x.</summary>
    public GenericFaultException Refusal(Fault fault, params IEnumerable<Formula> nonzero)
    {
        Table.Assumptions.Clear();
        foreach (var function in nonzero)
        {
            AssumeNonzero(function, Table);
        }

        return new(fault);
    }

    /// <summary>A function is not zero for all x as long as the first term of one of its series is not.</summary>
    public static void AssumeNonzero(Formula function, SymbolTable table)
    {
        for (int centre = 0, count = table.Assumptions.Count; function.HasParameter; centre++)
        {
            try
            {
                _ = new SymbolicExpander(table, centre).Expand(function.Numerator).Valuation();
                return;
            }
            catch (NotAnalyticException) when (centre < 3)
            {
                table.Assumptions.RemoveRange(count, table.Assumptions.Count - count);
            }
        }
    }

    protected Formula[] Read(Syntax node)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Table.Spend(4);
        try
        {
            Formula[] form = node switch
            {
                NumberSyntax number => [number.Value],
                SymbolSyntax symbol => Symbol(symbol),
                CallSyntax call => [Call(call.Function, Known(call.Argument))],
                ValueSyntax value => Value(value),
                DerivativeSyntax derivative => Derivative(derivative),
                PowerSyntax power => Power(power),
                SumSyntax sum => Sum([.. sum.Terms.Select(term => Times(Read(term.Term), term.Subtracted ? -1 : 1))]),
                ProductSyntax product => Product(product),
                _ => throw new OutOfReachException(),
            };
            return !form[0].HasVariable && (!form[0].IsReal || form[0].Symbols.Any(IsNeverReal))
                ? throw Refusal(Fault.Unreadable)
                : form;
        }
        catch (DivideByZeroException)
        {
            throw Refusal(Fault.Unreadable);
        }
    }

    protected Formula Known(Syntax node) =>
        Read(node) is var form && form.Length == 1 ? form[0] : throw Refusal(Fault.NotLinear, form[^1]);

    protected virtual Formula[] Value(ValueSyntax node) => throw Refusal(Fault.NotLinear);

    protected virtual Formula[] Symbol(SymbolSyntax symbol) =>
        Names.TryGetValue(symbol.Name, out var value)
            ? value
            : symbol.Name switch
            {
                "e" => [Table.Apply(Primitive.Exp, 1)],
                "pi" or "euler_gamma" => [Table.Named(symbol.Name, SymbolKind.Constant)],
                _ => throw new OutOfReachException(),
            };

    protected virtual Formula[] Derivative(DerivativeSyntax node)
    {
        var form = Read(node.Operand);
        if (form.Length - 2 + node.Order > Limits.Order)
        {
            throw Refusal(Fault.LimitExceeded, node.Order > Limits.Order + 1 ? 1 : form[^1]);
        }

        for (int i = 0; i < node.Order; i++)
        {
            form = Sum([
                [.. form.Select(part => part.Derivative(Table.X))],
                [0, 0, .. form.Skip(1)],
            ]);
        }

        return form;
    }

    private static bool IsNeverReal(Symbol symbol) =>
        (symbol.RootIndex > 0 || symbol.Function == Primitive.Ln) && Signs.Of(symbol.Argument!) < 0;

    private static Formula[] Times(Formula[] form, Formula factor) =>
        factor.IsZero ? [0] : [.. form.Select(part => part * factor)];

    private static Formula[] Sum(Formula[][] forms)
    {
        Formula[] sum =
        [
            .. Enumerable
                .Range(0, forms.Max(form => form.Length))
                .Select(i => Formula.Sum(forms.Where(form => i < form.Length).Select(form => form[i]))),
        ];
        return [.. sum.Take(Math.Max(1, Array.FindLastIndex(sum, part => !part.IsZero) + 1))];
    }

    private Formula Call(string function, Formula argument) =>
        function == "gamma" && argument.HasVariable
            ? throw Refusal(Fault.UnknownSymbol, argument.Derivative(Table.X))
            : Table.Call(function, argument);

    private Formula[] Power(PowerSyntax node)
    {
        var (operand, exponent) = (Read(node.Base), Known(node.Exponent));
        if (operand.Length > 1)
        {
            return exponent.AsInteger == 1 ? operand : throw Refusal(Fault.NotLinear, operand[^1], exponent - 1);
        }

        if (operand[0].HasVariable && exponent.AsNumber is { } power && Math.Abs(power.ToDouble()) > Limits.Degree)
        {
            throw Refusal(Fault.LimitExceeded, operand[0].Derivative(Table.X));
        }

        return [Limited(Table.Power(operand[0], exponent))];
    }

    private Formula[] Product(ProductSyntax node)
    {
        Formula[] product = [1];
        foreach (var (syntax, divides) in node.Factors)
        {
            var factor = Read(syntax);
            product =
                factor.Length == 1 ? Times(product, divides ? factor[0].Pow(-1) : factor[0])
                : !divides && product.Length == 1 ? Times(factor, product[0])
                : throw Refusal(Fault.NotLinear, factor[^1], divides ? 1 : product[^1]);
            _ = Limited(product[^1]);
        }

        return product;
    }

    /// <summary>Only the factors without parameters are sure to count towards the limits.</summary>
    private Formula Limited(Formula value)
    {
        var certain = value.Part(factor => factor.Base.Symbols is [var only] && only == Table.X);
        int Degree(Formula part) => part.Factors.Sum(factor => factor.Power * factor.Base.Degree(Table.X));
        return Math.Max(
                Degree(certain.Numerator) - Degree(value.Denominator),
                Degree(certain.Denominator) - Degree(value.Numerator)
            ) > Limits.Degree
                ? throw Refusal(Fault.LimitExceeded, value)
            : value.Scale.Extent <= Limits.ConstantBits ? value
            : value.HasParameter ? throw new OutOfReachException()
            : throw Refusal(Fault.LimitExceeded);
    }
}
