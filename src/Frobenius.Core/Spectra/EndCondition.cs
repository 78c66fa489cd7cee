using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Core.Spectra;

/// <summary>Factors[0] · y + Factors[1] · y′ is 0 at an end, or stays bounded there.</summary>
/// <param name="Approach">The end, and the side on which the interval lies.</param>
/// <param name="Factors">One or two factors, of which the last is not 0.</param>
/// <param name="IsBound">Whether the sum need only stay bounded.</param>
/// <param name="Quoted">What the user wrote.</param>
/// <param name="Site">Where that is.</param>
internal sealed record EndCondition(Approach Approach, Number[] Factors, bool IsBound, string Quoted, Site Site)
{
    public Point Point => Approach.Point;

    /// <summary>The double next to the end, or the infinity.</summary>
    public double X => Point.IsInfinite ? Approach.Side * double.PositiveInfinity : Point.Location.ToDouble();

    public OdeException Refusal(string predicate) => new(Fault.BadSolution, $"'{Quoted}' {predicate}", Site);

    /// <summary>The conditions at the left end and at the right one.</summary>
    /// <exception cref="OdeException">They are not one homogeneous condition at each of two points.</exception>
    public static EndCondition[] Read(IEnumerable<DefinitionText> texts, Equation equation, ParameterUse parameter)
    {
        const string Advice = "Give one at each of two ends, as in y(0) = 0, y'(1) + 2y(1) = 0 or y(inf) is finite.";
        var all = texts.SelectMany(text => new Reader(text, equation, parameter).Conditions()).ToList();
        if (all is not [var first, var second])
        {
            string count = FormattableString.Invariant($"{all.Count}");
            var site = all.Count > 2 ? all[2].Site : new(Argument.Conditions);
            throw new OdeException(Fault.BadSolution, $"The number of conditions is {count}. {Advice}", site);
        }

        bool areFinite = !first.Point.IsInfinite && !second.Point.IsInfinite;
        int order = areFinite ? (second.Point.Location - first.Point.Location).Sign : second.X.CompareTo(first.X);
        if (order == 0)
        {
            throw second.Refusal($"is at the same point as the other condition. {Advice}");
        }

        EndCondition From(EndCondition end, int side) =>
            end.Point.IsInfinite ? end : end with { Approach = new(end.Point, side) };
        return order > 0 ? [From(first, 1), From(second, -1)] : [From(second, 1), From(first, -1)];
    }

    /// <summary>Reads a condition as a linear form in y and y′.</summary>
    private sealed class Reader(DefinitionText text, Equation equation, ParameterUse parameter)
        : Interpreter(text.Source, equation.Names.Constants, new(equation.Precision, equation.Budget))
    {
        private readonly DefinitionSyntax syntax = new(text, equation);
        private readonly List<Approach> points = [];

        public List<EndCondition> Conditions() => syntax.Statements.ConvertAll(Read);

        protected override OdeException NotLinear(Syntax node) =>
            Bad(node.Site, $"is not linear in {equation.Names.Unknown} and its derivative.");

        protected override LinearForm Derivative(DerivativeSyntax node) => throw NeedsPoint(node);

        protected override LinearForm Symbol(SymbolSyntax symbol)
        {
            bool varies = syntax.Varies(symbol.Name) && !syntax.IsConstant(symbol.Name);
            return varies || symbol.Name == DefinitionNames.Infinity ? throw NeedsPoint(symbol) : base.Symbol(symbol);
        }

        protected override LinearForm Call(CallSyntax call) =>
            call.Function == DefinitionNames.Frobenius || DefinitionSyntax.WithoutSide(call).Side != 0
                ? throw NeedsPoint(call)
                : base.Call(call);

        protected override LinearForm Value(ValueSyntax node)
        {
            if (!syntax.IsUnknown(node.Solution) || node.Order > 1)
            {
                throw NeedsPoint(node);
            }

            var (point, _) = DefinitionSyntax.WithoutSide(node.Point);
            int sign = DefinitionSyntax.SignOfInfinity(point);
            points.Add(sign != 0 ? new(Point.Infinity, sign) : new(new(Location(point)), Side: 0));
            return LinearForm.Unit(node.Order);
        }

        private Number Location(Syntax point) =>
            EvaluateReal(point) is { HasUnknown: false } form ? form.Rest.AsConstant!.Value : throw NotLinear(point);

        private EndCondition Read(Statement statement)
        {
            if (parameter.OccursIn(statement))
            {
                throw Bad(statement.Site, "depends on the parameter, so this is no Sturm–Liouville problem.");
            }

            if (statement is AsymptoticStatement || !statement.IsCondition)
            {
                throw Bad(
                    statement.Site,
                    "is no homogeneous condition. Write that a value is 0, or that it is finite."
                );
            }

            points.Clear();
            var form = Evaluate(statement);
            if (!points.TrueForAll(point => point.IsSameAs(points[0])))
            {
                throw Bad(
                    statement.Site,
                    "couples two points, as a periodic condition does. Give each end a condition of its own. "
                        + "If the problem is symmetric, find its even and its odd solutions on half the interval."
                );
            }

            bool isBound = statement is BoundedStatement;
            if (!form.HasUnknown || !(isBound || form.Rest.IsZero))
            {
                throw Bad(
                    statement.Site,
                    "is not homogeneous. Each multiple of an eigenfunction must meet it, so write = 0."
                );
            }

            Number[] factors = [.. form.Factors.Select(factor => factor.AsConstant!.Value)];
            return new(points[0], factors, isBound, statement.Site.In(text.Source).Shortened(), statement.Site);
        }

        private OdeException NeedsPoint(Syntax node)
        {
            string y = equation.Names.Unknown;
            return Bad(
                node.Site,
                $"cannot stand here. A condition is about {y} and {y}' at one end, as in {y}'(1) = 0."
            );
        }

        private OdeException Bad(Site site, string predicate) =>
            new(Fault.BadSolution, $"'{site.In(text.Source).Shortened()}' {predicate}", site);
    }
}
