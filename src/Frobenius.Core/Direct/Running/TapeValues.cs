using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Mathematics.Balls;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Running;

/// <summary>The slots of a tape for the values of one call. Each is computed when it is first read.</summary>
internal sealed class TapeValues<T>
    where T : struct, IMidpoint<T>
{
    private Tape tape = new([], [], []);
    private double[] arguments = [];
    private Quantity<T>?[]? folded;
    private Quantity<T>[] values = [];
    private bool[] isComputed = [];

    /// <summary>Counts the starts, so that others can tell whether the values have changed.</summary>
    public int Call { get; private set; }

    /// <summary>What works out a point value. Without it they are unknown.</summary>
    public Func<PointValue, Quantity<T>>? AtPoint { get; init; }

    public ref readonly Quantity<T> this[Slot slot] => ref At(slot.Index);

    /// <summary>The same tape with its constants worked out, for all calls.</summary>
    public static Tape WithConstants(Tape tape)
    {
        var values = new TapeValues<Pair>();
        values.Start(tape, parameters: []);
        var constants = new Quantity<Pair>?[tape.Instructions.Length];
        for (int i = 0; i < constants.Length; i++)
        {
            var (operation, left, right) = tape.Instructions[i];
            bool isLeaf = operation is Operation.Number or Operation.Pi or Operation.Parameter or Operation.PointValue;
            bool isConstant = isLeaf
                ? operation is Operation.Number or Operation.Pi
                : constants[left] is not null && constants[right] is not null;
            constants[i] = isConstant ? values[new(i)] : (Quantity<Pair>?)null;
        }

        return tape with
        {
            InPairs = constants,
        };
    }

    public void Start(Tape formulas, double[] parameters)
    {
        (tape, arguments) = (formulas, parameters);
        Call = unchecked(Call + 1);
        folded = tape.InPairs.Length > 0 ? tape.InPairs as Quantity<T>?[] : null;
        Scratch.Reserve(ref values, tape.Instructions.Length);
        Scratch.Reserve(ref isComputed, tape.Instructions.Length);
        Array.Clear(isComputed, 0, tape.Instructions.Length);
    }

    /// <summary>Whether the values are certain to meet all the requirements.</summary>
    public bool Meet(Requirement[] requirements)
    {
        foreach (var requirement in requirements)
        {
            bool isMet = requirement switch
            {
                NotAllZero some => AreAllZero(some.Values) == false,
                RealPower power => this[power.Base] is { IsReal: true } operand
                    && (operand.Sign == 1 || (operand.Sign == -1 && this[power.Exponent].IsWhole == true)),
                Known known => this[known.Value].IsKnown,
                NoPoleOfGamma gamma => this[gamma.Argument].Sign == 1 || this[gamma.Argument].IsWhole == false,
                Dominance dominance => SignOfFirst(dominance.Excess) is { } sign && sign < 0 == dominance.IsSmaller,
                _ => false,
            };
            if (!isMet)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A polynomial at x, from its coefficients with the lowest power first.</summary>
    public Quantity<T> Polynomial(Slot[] coefficients, in Quantity<T> x)
    {
        Quantity<T> sum = default;
        for (int i = coefficients.Length - 1; i >= 0; i--)
        {
            sum = (sum * x) + this[coefficients[i]];
        }

        return sum;
    }

    /// <summary>Null if the balls cannot tell.</summary>
    public bool? AreAllZero(Slot[] slots)
    {
        bool? result = true;
        foreach (var slot in slots)
        {
            if (this[slot].IsCertainlyNonzero)
            {
                return false;
            }

            result = this[slot].IsZero ? result : null;
        }

        return result;
    }

    private int? SignOfFirst(Slot[] slots)
    {
        foreach (var slot in slots)
        {
            if (this[slot].Sign != 0)
            {
                return this[slot].Sign;
            }
        }

        return 0;
    }

    private ref readonly Quantity<T> At(int index)
    {
        if (!isComputed[index])
        {
            values[index] = folded?[index] ?? Compute(tape.Instructions[index]);
            isComputed[index] = true;
        }

        return ref values[index];
    }

    private Quantity<T> Compute(Instruction instruction)
    {
        var (operation, left, right) = instruction;
        return operation switch
        {
            Operation.Number => Constant(tape.Numbers[left]),
            Operation.Parameter => arguments[left],
            Operation.PointValue => AtPoint?.Invoke(tape.PointValues[left]) ?? Quantity<T>.Unknown,
            Operation.Pi => Functions<T>.Pi,
            Operation.Sum => At(left) + At(right),
            Operation.Product => At(left) * At(right),
            Operation.Quotient => Quotient(At(left), At(right)),
            Operation.Power => Functions<T>.Power(At(left), At(right)),
            _ => Apply(operation, At(left)),
        };
    }

    private static Quantity<T> Constant(TapeNumber number)
    {
        var real = Quantity<T>.OfFraction(number.Re, number.GoodBits);
        return number.Im.IsZero
            ? real
            : real + (Quantity<T>.ImaginaryUnit * Quantity<T>.OfFraction(number.Im, number.GoodBits));
    }

    private static Quantity<T> Apply(Operation function, in Quantity<T> z) =>
        function switch
        {
            Operation.SquareRoot => Functions<T>.Sqrt(z),
            Operation.Exp => Functions<T>.Exp(z),
            Operation.Ln => Functions<T>.Log(z),
            Operation.Sin => Functions<T>.Sin(z),
            Operation.Cos => Functions<T>.Cos(z),
            Operation.Gamma => Gamma<T>.Of(z),
            Operation.ReciprocalGamma => z.Sign <= 0 && z.IsWhole == true ? default : 1 / Gamma<T>.Of(z),
            Operation.Re => z.Re,
            Operation.Im => z.Im,
            Operation.Abs => Functions<T>.Abs(z),
            _ => Functions<T>.Arg(z),
        };

    /// <summary>A quotient that is a double is exact, since a whole exponent must be known to be one.</summary>
    private static Quantity<T> Quotient(in Quantity<T> a, in Quantity<T> b)
    {
        var quotient = a / b;
        bool mayBeExact = a.RelativeError == 0 && b.RelativeError == 0 && b.IsCertainlyNonzero;
        double nearest = quotient.Rounded;
        return mayBeExact && Doubles.IsFinite(nearest) && ((b * nearest) - a).IsZero ? nearest : quotient;
    }
}
