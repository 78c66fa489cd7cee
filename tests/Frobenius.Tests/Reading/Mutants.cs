using System.Reflection;
using CsCheck;

namespace Frobenius.Tests.Reading;

/// <summary>
/// Texts as they are in the middle of an edit: the examples of the other tests, with a few random changes.
/// </summary>
internal static class Mutants
{
    private static readonly string[] Pieces =
    [
        .. "()[]{}^_'\"`,;:.!$&%#|@~=+-*/\\ \n\t\0019xytdDeE²⁻₀′″½⁄√∛·×∂∞ν\u0307\u2061\u2062\u200B\uD835\uDC65⟦⟫".Select(
            c => $"{c}"
        ),
        .. """
            ** == := -> @@ (x) [x] (0) ^(2) ^{ ^-1 d/dx dy/dx d^2 y'' y1 y2 1e9 0.5 999 sin ln exp( sqrt( gamma( log[ pi and
            diff( D[ Eq( Derivative[ .diff( .subs(x,0) Rational( S( Subs( \[Nu] (* *)
            \frac \frac{ \sqrt[ \left( \right) \left. \right| \over \mathrm{ \text{ \dot \hat \dv \prime \partial
            \\ \quad \begin{ \end{cases} |_{x=0} {,}
            """.Split(' ', '\n'),
    ];

    private static readonly Gen<Func<string, string>> Edit = Gen.Select(
        Gen.Int[0, 5],
        Gen.Int[0, 9999],
        Gen.Int[0, 9999],
        Gen.Int[1, 8],
        Gen.OneOf(Pieces),
        Change
    );

    public static Gen<string> Equations { get; } =
        Of(
            Gen.OneOf(
                Examples(typeof(NotationTests), typeof(RefusalTests)),
                Examples(typeof(NotationTests)),
                Examples(typeof(ConditionTests)),
                Gen.OneOf(Style.All.Values.ToArray())
                    .SelectMany(style => style.Equations)
                    .Select(equation => equation.Text)
            )
        );

    public static Gen<string> Constants { get; } =
        Of(Examples(test => test.Name.Contains("Where"), typeof(NotationTests), typeof(RefusalTests)));

    public static Gen<string> Definitions { get; } = Of(Examples(typeof(DefinitionTests)));

    private static Gen<string> Examples(params Type[] classes) =>
        Examples(test => !test.Name.Contains("Where"), classes);

    private static Gen<string> Examples(Func<MethodInfo, bool> filter, params Type[] classes) =>
        Gen.OneOf<string>([
            .. classes
                .SelectMany(type => type.GetMethods())
                .Where(filter)
                .SelectMany(test =>
                    test.GetCustomAttributes<InlineDataAttribute>().SelectMany(data => data.GetData(test))
                )
                .Select(row => Reader.Unmarked((string)row[0]))
                .Order(StringComparer.Ordinal),
        ]);

    private static Gen<string> Of(Gen<string> texts) =>
        Gen.Select(texts, Edit.Array[1, 3], (text, edits) => edits.Aggregate(text, (edited, edit) => edit(edited)));

    private static Func<string, string> Change(int kind, int place, int otherPlace, int most, string piece) =>
        text =>
        {
            var (start, other) = (place % (text.Length + 1), otherPlace % (text.Length + 1));
            int length = Math.Min(most, text.Length - start);
            return kind switch
            {
                0 => text.Insert(start, piece),
                1 => text.Remove(start, Math.Min(1, length)).Insert(start, piece),
                2 => text.Remove(start, Math.Min(1, length)),
                3 => text.Remove(start, length),
                4 => text.Insert(other, text.Substring(start, length)),
                _ => text[..start],
            };
        };
}
