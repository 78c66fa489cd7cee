using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Planning;
using Frobenius.Generator.Models;
using static Frobenius.Generator.Emitting.CSharpText;

namespace Frobenius.Generator.Emitting;

/// <summary>The doc comment of a scalar evaluator, which teaches the solution.</summary>
/// <param name="model">The attributes.</param>
/// <param name="plan">Its functions come in pairs of a solution and its derivative, and the basis comes first.</param>
/// <param name="methods">The names of those functions.</param>
/// <param name="index">The function to describe.</param>
internal sealed class EvaluatorComment(OdeModel model, Plan plan, IReadOnlyList<string?> methods, int index)
{
    private static readonly string[] Ordinals =
    [
        .. "first second third fourth fifth sixth seventh eighth".Split(' '),
        .. "ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth".Split(' '),
    ];

    private int Solution => index / 2;

    private bool IsDerivative => index % 2 == 1;

    private bool IsOfBasis => Solution < plan.Order;

    private bool IsParticular => plan.IsForced && index >= methods.Count - 2;

    public string[] Lines() =>
        [
            DocComments.Summary($"{WhatItIs()}{Domain()}."),
            .. DocComments.Remarks([.. Mathematics(), .. Accuracy(), Promise()]),
        ];

    private string WhatItIs()
    {
        if (IsDerivative && methods[index - 1] is { } function)
        {
            return $"The derivative of {DocComments.LinkToScalar(TypeShape.Escaped(function))}";
        }

        string equation = Xml(plan.Description.Equation);
        if (IsOfBasis)
        {
            string solution = $"{Ordinals[Solution]} solution of {equation}";
            return $"{(IsDerivative ? "The derivative of the" : "The")} {solution}{(plan.IsForced ? " without its right side" : "")}";
        }

        if (IsParticular)
        {
            return $"{(IsDerivative ? "The derivative of the" : "The")} particular solution of {equation}";
        }

        string subject = IsDerivative ? "The derivative of the solution" : "The solution";
        return $"{subject} of {equation} given by <c>{Xml(Definition())}</c>";
    }

    private string Definition()
    {
        var named = model.Request.Definitions;
        var all = plan.Conditions is { } conditions ? named.Prepend(conditions) : named;
        return all.ElementAt(Solution - plan.Order);
    }

    private string Domain() =>
        plan.HasInterval ? $", for {Bound(plan.From)} ≤ {Xml(plan.Description.Variable)} ≤ {Bound(plan.To)}" : "";

    private static string Bound(double end) =>
        Notation.Unicode.Decimal(Decimals.Shortest(end)).Replace("infinity", Notation.Unicode.Infinity);

    /// <summary>A solution of the basis shows its own series, as the particular one does. A named solution shows them all.</summary>
    private IEnumerable<string> Mathematics()
    {
        if (IsDerivative)
        {
            return [];
        }

        var description = plan.Description;
        if (IsOfBasis)
        {
            return [description.Point, .. description.Solutions.Skip(Solution).Take(1)];
        }

        if (IsParticular)
        {
            return description.Particular;
        }

        bool mayBeCombination = plan.IsForced && (plan.Conditions is null || Solution > plan.Order);
        string[] caveat = mayBeCombination
            ? ["A combination without yp solves the equation without its right side."]
            : [];
        return [.. description.Solutions, .. description.Particular, .. caveat];
    }

    /// <summary>Which error bound a table keeps, and where.</summary>
    private IEnumerable<string> Accuracy()
    {
        if (plan is not TablePlan tables || model.Request.Tolerance > 0)
        {
            return [];
        }

        const string AtMost = "The error is at most 4·2⁻⁵² of";
        const string LocalScale = "the local scale, which next to a zero is the amplitude";
        return tables.Functions[index].Relative switch
        {
            null => [$"{AtMost} {LocalScale}. No table within the limits keeps that bound against the value."],
            var (from, to) when (from, to) == (plan.From, plan.To) =>
            [
                $"{AtMost} the value, next to a simple zero too.",
            ],
            var (from, to) =>
            [
                $"{AtMost} the value for {Bound(from)} ≤ {plan.Description.Variable} ≤ {Bound(to)}, and beyond that of {LocalScale}.",
            ],
        };
    }

    /// <summary>Where the result can be relied on.</summary>
    private string Promise()
    {
        if (model.Request.Terms is not { } terms)
        {
            bool hasInfiniteEnd = double.IsInfinity(plan.From) || double.IsInfinity(plan.To);
            string ends = hasInfiniteEnd
                ? "An infinite end gives the limit."
                : "An end of the interval can be infinite.";
            return $"Outside the interval the result is NaN. {ends}";
        }

        string cut = $"The series are cut after k = {Literal(terms - 1)}.";
        if (plan is not PartialSumPlan sums)
        {
            return $"{cut} No accuracy is promised.";
        }

        return $"{cut} They are good to about 15 digits {GoodRange(sums)}; elsewhere nothing is promised.";
    }

    private string GoodRange(PartialSumPlan sums)
    {
        var sum = sums.Functions[index];
        string x = sums.Description.Variable;
        if (double.IsInfinity(sum.GoodRadius))
        {
            return "everywhere";
        }

        if (double.IsInfinity(sum.Point))
        {
            return $"for |{x}| ≥ {Decimals.Short(1 / sum.GoodRadius)}";
        }

        return $"within {Decimals.Short(sum.GoodRadius)} of {x} = {Decimals.Shortest(sum.Point)}";
    }
}
