using System.Globalization;
using System.Numerics;

namespace Frobenius.Core.Direct.Plans;

/// <summary>
/// Writes a <see cref="FastPath"/> as whole numbers, for generated code to hold and <see cref="PathReader"/> to read. A record
/// is its members in order, and a list its length and then its items.
/// </summary>
internal sealed class PathWriter
{
    /// <summary>
    /// The first number. Compiled libraries hold paths, so any change of the format or its meaning needs a new version. A
    /// path of a version that the reader does not know is left unused.
    /// </summary>
    public const int Version = 1;

    /// <summary>In place of a shared record that is null, and before one that has not been written yet.</summary>
    public const int Absent = -1;
    public const int New = -2;

    private readonly List<string> words = [];
    private readonly List<object> shared = [];

    public static string Write(FastPath path)
    {
        var writer = new PathWriter();
        writer.Add(Version);
        writer.List(path.Tape.Instructions, step => writer.Add((int)step.Operation, step.Left, step.Right));
        writer.List(path.Tape.Numbers, writer.Add);
        writer.List(path.Tape.PointValues, writer.Add);
        writer.List(path.Requirements, writer.Add);
        writer.Add(path.Domain);
        writer.List(path.Solutions, writer.Add);
        return string.Join(" ", writer.words);
    }

    private void Add(params BigInteger[] numbers) =>
        words.AddRange(numbers.Select(number => number.ToString(CultureInfo.InvariantCulture)));

    private void Flag(bool isSet) => Add(isSet ? 1 : 0);

    private void List<T>(T[] items, Action<T> add)
    {
        Add(items.Length);
        Array.ForEach(items, add);
    }

    private void Slots(Slot[] slots) => List(slots, slot => Add(slot.Index));

    /// <summary>A record that may stand in several places is written once, and is then known by its index.</summary>
    private void Shared<T>(T? item, Action<T> add)
        where T : class
    {
        int index = shared.FindIndex(other => ReferenceEquals(other, item));
        Add(
            item is null ? Absent
            : index < 0 ? New
            : index
        );
        if (item is not null && index < 0)
        {
            add(item);
            shared.Add(item);
        }
    }

    private void Add(TapeNumber number) =>
        Add(number.Re.Numerator, number.Re.Denominator, number.Im.Numerator, number.Im.Denominator, number.GoodBits);

    private void Add(PointValue value) =>
        Add(value.Solution, value.Derivative, value.Point.Index, value.IsInfinite ? 1 : 0);

    private void Add(RationalPower power) => Add(power.Numerator, power.Denominator, power.Value.Index);

    private void Add(Requirement requirement)
    {
        var (kind, slots) = requirement switch
        {
            NotAllZero some => (RequirementKind.NotAllZero, some.Values),
            RealPower power => (RequirementKind.RealPower, [power.Base, power.Exponent]),
            Known known => (RequirementKind.Known, [known.Value]),
            NoPoleOfGamma gamma => (RequirementKind.NoPoleOfGamma, [gamma.Argument]),
            Dominance { IsSmaller: true } dominance => (RequirementKind.Smaller, dominance.Excess),
            _ => (RequirementKind.NotSmaller, ((Dominance)requirement).Excess),
        };
        Add((int)kind);
        Slots(slots);
    }

    private void Add(Domain domain)
    {
        Add(BitConverter.DoubleToInt64Bits(domain.At));
        Flag(domain.IsSingular);
        List(domain.Others, other => Add(other.Point.Index, other.IsRegular ? 1 : 0));
        List(domain.OnLeft, Add);
        List(domain.OnRight, Add);
    }

    private void Add(FastSolution solution)
    {
        Shared(solution.Operator, equation =>
        {
            List(equation.Coefficients, Slots);
            List(equation.Ends, Add);
        });
        Add(solution.Left);
        Add(solution.Right);
        Flag(solution.IsForced);
        Add(solution.MultipleOf?.End);
        Add(solution.MultipleOf?.Solution);
    }

    private void Add(Start? maybe) => Shared(maybe, start =>
        {
            Add(start.Point);
            List(start.Terms, Add);
            Slots(start.Singularity);
        });

    private void Add(StartTerm term)
    {
        Add(term.Weight.Index);
        Add(term.Solution);
        Add(term.Rank);
        Flag(term.IsMirrored);
    }

    private void Add(LocalPoint? maybe) => Shared(maybe, point =>
        {
            Add(point.Centre?.Index ?? Absent, point.Side);
            List(point.Solutions, Add);
            List(point.Requirements, Add);
        });

    private void Add(LocalSolution? maybe) => Shared(maybe, solution =>
        {
            List(solution.Exponential, term =>
            {
                Add(term.Coefficient.Index);
                Add(term.Power);
            });
            Add(solution.Exponent.Index);
            Add(solution.Step);
            Slots(solution.Gaps);
            Add(solution.Earlier);
            List(solution.Rows, Slots);
            Flag(solution.IsAnalytic);
            List(solution.Variants, Add);
        });
}

/// <summary>The kinds of <see cref="Requirement"/>, as they are written.</summary>
internal enum RequirementKind
{
    NotAllZero,
    RealPower,
    NoPoleOfGamma,
    Smaller,
    NotSmaller,
    Known,
}
