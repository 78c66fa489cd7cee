using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Typesetting;

namespace Frobenius.Core.Explaining.Steps;

/// <summary>The parts of the normal form (x − x₀)² y″ + (x − x₀) P(x) y′ + Q(x) y = 0, for any order.</summary>
internal sealed class NormalFormParts(DerivationContext context)
{
    private readonly FormulaPrinter printer = context.Printer;
    private readonly Letters letters = context.Letters;

    public int Order => context.Problem.Symbolic?.Order ?? context.Problem.Numeric!.Order;

    /// <summary>n − 1 … 0, the orders of the derivatives that have a function before them.</summary>
    public IEnumerable<int> LowerOrders => Enumerable.Range(0, Order).Reverse();

    /// <summary>"P and Q".</summary>
    public string FunctionNames => English.List(LowerOrders.Select(i => context.Inline(Name(i))));

    /// <summary>The function before the i-th derivative, as in P(x).</summary>
    public string Function(int i) => $"{Name(i)}({letters.Variable})";

    /// <summary>(x − x₀)^power as factors of a product.</summary>
    public string[] OffsetPowers(int power) => printer.Powers(printer.Operand(context.Analysis.Offset()), power);

    /// <summary>The factors before the i-th derivative.</summary>
    public string[] Factors(int i) => i < Order ? [.. OffsetPowers(i), Function(i)] : OffsetPowers(i);

    private string Name(int i)
    {
        if (Order > 2)
        {
            return context.Notation.Indexed(letters.P, printer.Number(i));
        }

        return i == 1 ? letters.P : letters.Q;
    }
}
