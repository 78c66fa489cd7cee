using System.Runtime.CompilerServices;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>
/// Gives a syntax tree its value for general parameters, as the list [rest, factor of u₀, factor of u₁, …] of a linear
/// form. Where the numeric engine would refuse, it notes what that rests on and throws
/// <see cref="GenericFaultException"/>.
/// </summary>
internal class SymbolicReader
{
    private const int NodeCost = 4;

    /// <param name="syntax">The equation.</param>
    /// <param name="table">The symbols.</param>
    /// <param name="parameters">What each parameter stands for: its symbol, a number, or a formula in others.</param>
    public SymbolicReader(EquationSyntax syntax, SymbolTable table, IReadOnlyList<Formula> parameters)
    {
        Table = table;
        for (int i = 0; i < syntax.Parameters.Count; i++)
        {
            Names.Add(syntax.Parameters[i].Name, [parameters[i]]);
        }

        foreach (var (name, value) in syntax.Constants)
        {
            Names[name] = Read(value);
        }

        Names[syntax.Variable] = [table.X];
        Names[syntax.Unknown] = [0, 1];
    }

    protected SymbolTable Table { get; }

    protected Dictionary<string, Formula[]> Names { get; } = [];

    private GammaPoles Poles => field ??= new(AsNumber, node => Read(node) is [{ IsZero: false }]);

    /// <summary>The left side minus the right side.</summary>
    public Formula[] Read(Statement statement)
    {
        if (statement.Right is null)
        {
            return Read(statement.Left);
        }

        return Read(new SumSyntax([(statement.Left, false), (statement.Right, true)], statement.Site));
    }

    /// <summary>The fault that holds as long as none of some functions is zero for all x.</summary>
    public GenericFaultException Refusal(Fault fault, params IEnumerable<Formula> nonzero)
    {
        Table.Assumptions.Clear();
        foreach (var function in nonzero)
        {
            ParameterConditions.AssumeNonzero(function, Table);
        }

        return new(fault);
    }

    protected Formula[] Read(Syntax node)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Table.Spend(NodeCost);
        try
        {
            Formula[] form = node switch
            {
                NumberSyntax number => [number.Value],
                SymbolSyntax symbol => Symbol(symbol),
                CallSyntax call => Call(call),
                ValueSyntax value => Value(value),
                DerivativeSyntax derivative => Derivative(derivative),
                PowerSyntax power => Power(power),
                SumSyntax sum => Sum(sum),
                ProductSyntax product => Product(product),
                _ => throw new OutOfReachException(),
            };
            if (IsComplexConstant(form[0]))
            {
                throw Refusal(Fault.Unreadable);
            }

            return form;
        }
        catch (DivideByZeroException)
        {
            throw Refusal(Fault.Unreadable);
        }
    }

    /// <summary>The value of a node that must not hold the unknown.</summary>
    protected Formula Known(Syntax node)
    {
        var form = Read(node);
        if (form.Length != 1)
        {
            throw Refusal(Fault.NotLinear, form[^1]);
        }

        return form[0];
    }

    protected virtual Formula[] Value(ValueSyntax node) => throw Refusal(Fault.NotLinear);

    protected virtual Formula[] Symbol(SymbolSyntax symbol)
    {
        if (Names.TryGetValue(symbol.Name, out var value))
        {
            return value;
        }

        return symbol.Name switch
        {
            "e" => [Table.Apply(Primitive.Exp, 1)],
            "pi" or "euler_gamma" => [Table.Named(symbol.Name, SymbolKind.Constant)],
            _ => throw new OutOfReachException(),
        };
    }

    protected virtual Formula[] Derivative(DerivativeSyntax node)
    {
        var form = Read(node.Operand);
        int order = form.Length - 2;
        if (order + node.Order > Limits.Order)
        {
            bool isAlwaysTooHigh = node.Order > Limits.Order + 1;
            throw Refusal(Fault.LimitExceeded, isAlwaysTooHigh ? 1 : form[^1]);
        }

        for (int i = 0; i < node.Order; i++)
        {
            // (c y⁽ᵏ⁾)′ = c′ y⁽ᵏ⁾ + c y⁽ᵏ⁺¹⁾.
            Formula[] ofCoefficients = [.. form.Select(part => part.Derivative(Table.X))];
            Formula[] ofUnknown = [0, 0, .. form.Skip(1)];
            form = Add([ofCoefficients, ofUnknown]);
        }

        return form;
    }

    /// <summary>Formulas stand for real values, so they cannot carry the parts of a complex one.</summary>
    protected virtual Formula[] Call(CallSyntax call) =>
        BuiltInNames.IsFunction(call.Function)
            ? [Call(call.Function, Known(call.Argument))]
            : throw new OutOfReachException();

    protected virtual Formula Call(string function, Formula argument)
    {
        if (function == "gamma" && argument.HasVariable)
        {
            throw Refusal(Fault.UnknownSymbol, argument.Derivative(Table.X));
        }

        return Table.Call(function, argument);
    }

    protected virtual Formula Power(Formula operand, Formula exponent) => Table.Power(operand, exponent);

    private static bool IsComplexConstant(Formula value) =>
        !value.HasVariable && (!value.IsReal || value.Symbols.Any(IsNeverReal));

    private static bool IsNeverReal(Symbol symbol) =>
        (symbol.RootIndex > 0 || symbol.Function == Primitive.Ln) && Signs.Of(symbol.Argument!) < 0;

    private static Formula[] Times(Formula[] form, Formula factor) =>
        factor.IsZero ? [0] : [.. form.Select(part => part * factor)];

    /// <summary>The sum of linear forms, without the unknowns at its end that have cancelled.</summary>
    private static Formula[] Add(List<Formula[]> forms)
    {
        var sum = new Formula[forms.Max(form => form.Length)];
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] = Formula.Sum(forms.Where(form => i < form.Length).Select(form => form[i]));
        }

        int length = Math.Max(1, Array.FindLastIndex(sum, part => !part.IsZero) + 1);
        return [.. sum.Take(length)];
    }

    private Number? AsNumber(Syntax node) => Read(node) is [{ IsConstant: true } value] ? Table.Value(value) : null;

    private Formula[] Sum(SumSyntax node)
    {
        var forms = new List<Formula[]>();
        foreach (var (term, isSubtracted) in node.Terms)
        {
            forms.Add(Times(Read(term), isSubtracted ? -1 : 1));
        }

        return Add(forms);
    }

    private Formula[] Power(PowerSyntax node)
    {
        if (Poles.IsReciprocalOfPole(node))
        {
            return [0];
        }

        var operand = Read(node.Base);
        var exponent = Known(node.Exponent);
        if (operand.Length > 1)
        {
            if (exponent.AsInteger != 1)
            {
                throw Refusal(Fault.NotLinear, operand[^1], exponent - 1);
            }

            return operand;
        }

        if (operand[0].HasVariable && exponent.AsNumber is { } number && Math.Abs(number.ToDouble()) > Limits.Degree)
        {
            throw Refusal(Fault.LimitExceeded, operand[0].Derivative(Table.X));
        }

        var power = Power(operand[0], exponent);
        CheckLimits(power);
        return [power];
    }

    private Formula[] Product(ProductSyntax node)
    {
        Formula[] product = [1];
        foreach (var (syntax, divides) in node.Factors)
        {
            if (divides && Poles.IsPole(syntax))
            {
                product = [0];
                continue;
            }

            var factor = Read(syntax);
            product = divides ? Divide(product, factor) : Multiply(product, factor);
            CheckLimits(product[^1]);
        }

        return product;
    }

    private Formula[] Multiply(Formula[] left, Formula[] right)
    {
        if (right.Length == 1)
        {
            return Times(left, right[0]);
        }

        if (left.Length == 1)
        {
            return Times(right, left[0]);
        }

        throw Refusal(Fault.NotLinear, right[^1], left[^1]);
    }

    private Formula[] Divide(Formula[] dividend, Formula[] divisor)
    {
        if (divisor.Length != 1)
        {
            throw Refusal(Fault.NotLinear, divisor[^1]);
        }

        return Times(dividend, divisor[0].Pow(-1));
    }

    /// <summary>Only the factors without parameters are sure to count towards the limits.</summary>
    private void CheckLimits(Formula value)
    {
        var x = Table.X;
        var certain = value.Part(factor => factor.Base.Symbols is [var only] && only == x);
        int leastOfNumerator = certain.Numerator.Degree(x) - value.Denominator.Degree(x);
        int leastOfDenominator = certain.Denominator.Degree(x) - value.Numerator.Degree(x);
        if (Math.Max(leastOfNumerator, leastOfDenominator) > Limits.Degree)
        {
            throw Refusal(Fault.LimitExceeded, value);
        }

        if (value.Scale.Extent <= Limits.ConstantBits)
        {
            return;
        }

        if (value.HasParameter)
        {
            throw new OutOfReachException();
        }

        throw Refusal(Fault.LimitExceeded);
    }
}
