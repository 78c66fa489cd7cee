using System.Globalization;
using System.Numerics;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Requests;

namespace Frobenius.Core.Direct.Plans;

/// <summary>Reads what <see cref="PathWriter"/> wrote.</summary>
internal sealed class PathReader(string text)
{
    private readonly string[] words = text.Split(' ');
    private readonly List<object> shared = [];
    private int next;

    /// <summary>The path of a family with this interval, or null if the text is of another version.</summary>
    public static FastPath? Read(string text, Interval? written)
    {
        var reader = new PathReader(text);
        if (reader.Whole() != PathWriter.Version)
        {
            return null;
        }

        var tape = new Tape(
            reader.List(reader.Instruction),
            reader.List(reader.Number),
            reader.List(reader.PointValue)
        );
        return new(tape, reader.List(reader.Requirement), reader.Domain(written), reader.List(reader.FastSolution));
    }

    private int Whole() => int.Parse(words[next++], CultureInfo.InvariantCulture);

    private BigInteger Large() => BigInteger.Parse(words[next++], CultureInfo.InvariantCulture);

    private bool Flag() => Whole() != 0;

    private Slot Slot() => new(Whole());

    private Slot[] Slots() => List(Slot);

    private T[] List<T>(Func<T> read)
    {
        var items = new T[Whole()];
        for (int i = 0; i < items.Length; i++)
        {
            items[i] = read();
        }

        return items;
    }

    private T? Shared<T>(Func<T> read)
        where T : class
    {
        int index = Whole();
        if (index != PathWriter.New)
        {
            return index == PathWriter.Absent ? null : (T)shared[index];
        }

        var item = read();
        shared.Add(item);
        return item;
    }

    private Instruction Instruction() => new((Operation)Whole(), Whole(), Whole());

    private TapeNumber Number() => new(new Fraction(Large(), Large()), new Fraction(Large(), Large()), Whole());

    private PointValue PointValue() => new(Whole(), Whole(), Slot(), Flag());

    private RationalPower Power() => new(Whole(), Whole(), Slot());

    private Requirement Requirement()
    {
        var (kind, slots) = ((RequirementKind)Whole(), Slots());
        return kind switch
        {
            RequirementKind.NotAllZero => new NotAllZero(slots),
            RequirementKind.RealPower => new RealPower(slots[0], slots[1]),
            RequirementKind.Known => new Known(slots[0]),
            RequirementKind.NoPoleOfGamma => new NoPoleOfGamma(slots[0]),
            _ => new Dominance(slots, IsSmaller: kind == RequirementKind.Smaller),
        };
    }

    private Domain Domain(Interval? written) =>
        new(BitConverter.Int64BitsToDouble((long)Large()), written, Flag(), List(() => (Slot(), Flag())))
        {
            OnLeft = List(Requirement),
            OnRight = List(Requirement),
        };

    private FastSolution FastSolution()
    {
        var equation = Shared(() => new Operator(List(Slots), List(() => Point()!)))!;
        var solution = new FastSolution(equation, Start(), Start()) { IsForced = Flag() };
        var (end, multiple) = (Point(), Solution());
        return end is null ? solution : solution with { MultipleOf = (end, multiple!) };
    }

    private Start? Start() => Shared(() => new Start(Point()!, List(StartTerm)) { Singularity = Slots() });

    private StartTerm StartTerm() => new(Slot(), Solution(), Whole(), Flag());

    private LocalPoint? Point() =>
        Shared(() =>
        {
            Slot? centre = Whole() is not PathWriter.Absent and var index ? new(index) : null;
            return new LocalPoint(centre, Whole(), List(() => Solution()!), List(Requirement));
        });

    private LocalSolution? Solution() =>
        Shared(() =>
            new LocalSolution(List(() => (Slot(), Power())), Slot(), Power(), Slots(), Whole(), List(Slots))
            {
                IsAnalytic = Flag(),
                Variants = List(() => Solution()!),
            }
        );
}
