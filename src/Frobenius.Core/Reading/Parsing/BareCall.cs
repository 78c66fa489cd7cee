using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>A call without brackets, such as cos 2ωt, with the factors of its argument that have been read.</summary>
/// <param name="Name">The function.</param>
/// <param name="Head">The function together with its exponent, if it has one.</param>
/// <param name="Start">The index of the first token of the argument.</param>
/// <param name="IsBraced">Whether braces end the argument for its author, though the reader does not see them.</param>
/// <param name="IsRadicalSign">Whether the function is written as √, ∛ or ∜.</param>
internal sealed record BareCall(Token Name, Site Head, int Start, bool IsBraced, bool IsRadicalSign)
{
    public List<Syntax> Factors { get; } = [];

    public bool IsTrigonometric => BuiltInNames.IsTrigonometric(Name.Text);

    public bool IsRoot => Name.Text is "sqrt" or "cbrt";

    public Site ArgumentSite => Factors[0].Site.With(Factors[^1].Site);

    public Syntax Argument() =>
        Factors is [var only] ? only : new ProductSyntax(Factors.ConvertAll(factor => (factor, false)), ArgumentSite);
}
