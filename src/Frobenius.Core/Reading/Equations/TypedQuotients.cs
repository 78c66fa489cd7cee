using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Reading.Equations;

/// <summary>Finds tan, sec and their like again in the sines and cosines that they were reduced to.</summary>
internal static class TypedQuotients
{
    /// <summary>The quotients come before the reciprocals, which would take their denominators.</summary>
    private static readonly (string Name, Primitive? Top, Primitive Bottom)[] Rows =
    [
        ("tan", Primitive.Sin, Primitive.Cos),
        ("cot", Primitive.Cos, Primitive.Sin),
        ("tanh", Primitive.Sinh, Primitive.Cosh),
        ("coth", Primitive.Cosh, Primitive.Sinh),
        ("sec", null, Primitive.Cos),
        ("csc", null, Primitive.Sin),
        ("sech", null, Primitive.Cosh),
        ("csch", null, Primitive.Sinh),
    ];

    /// <summary>Takes the powers of the functions that the user typed out of a product.</summary>
    public static List<(string Name, Expression Argument, Number Exponent)> Extract(
        List<AtomPower> product,
        IReadOnlyList<string> typed
    )
    {
        var found = new List<(string, Expression, Number)>();
        foreach (var (name, top, bottom) in Rows.Where(row => typed.Contains(row.Name)))
        {
            for (int below = 0; below < product.Count; below++)
            {
                if (product[below].Atom.Function == bottom && Take(product, top, below) is { IsZero: false } exponent)
                {
                    found.Add((name, product[below].Atom.Argument, exponent));
                }
            }
        }

        product.RemoveAll(power => power.Exponent.IsZero);
        return found;
    }

    /// <summary>
    /// Divides the product by the highest whole power of a quotient that it holds, and gives that power.
    /// </summary>
    private static Number Take(List<AtomPower> product, Primitive? top, int below)
    {
        var (atom, exponent) = product[below];
        int above = product.FindIndex(power =>
            power.Atom.Function == top && power.Atom.Argument.IsEqualTo(atom.Argument)
        );
        var wanted = -exponent;
        var available = top is null ? wanted : product.ElementAtOrDefault(above)?.Exponent ?? 0;
        var taken = (available - wanted).Sign < 0 ? available : wanted;
        if (taken.Sign <= 0 || taken.AsInteger() is null)
        {
            return 0;
        }

        product[below] = new(atom, exponent + taken);
        if (above >= 0)
        {
            product[above] = new(product[above].Atom, available - taken);
        }

        return taken;
    }
}
