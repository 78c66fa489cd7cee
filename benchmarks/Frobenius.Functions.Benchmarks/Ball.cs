using System.Runtime.InteropServices;

namespace Frobenius.Functions.Benchmarks;

/// <summary>
/// A real number of the library Arb: a midpoint, and a radius that bounds its error. It lives until <see cref="FreeAll"/>.
/// In memory it is a complex ball with the imaginary part 0, so it can be passed to the functions acb_* too.
/// </summary>
internal readonly unsafe struct Ball
{
    private const int BytesOfRealBall = 48;
    private const int ToNearest = 4;
    private const int MostBits = 1 << 14;

    private static readonly nint Library = NativeLibrary.Load("libflint-arb.so");
    private static readonly Dictionary<string, nint> Exports = [];
    private static readonly List<nint> Live = [];

    private readonly nint address;

    public Ball()
    {
        address = (nint)NativeMemory.AllocZeroed(2 * BytesOfRealBall);
        Live.Add(address);
    }

    /// <summary>The working precision.</summary>
    public static int Bits { get; private set; } = 128;

    public static Ball Pi => Of("arb_const_pi");

    public static implicit operator Ball(double x)
    {
        var ball = new Ball();
        ((delegate* unmanaged<nint, double, void>)Export("arb_set_d"))(ball.address, x);
        return ball;
    }

    public static Ball operator +(Ball a, Ball b) => Of("arb_add", a, b);

    public static Ball operator -(Ball a, Ball b) => Of("arb_sub", a, b);

    public static Ball operator -(Ball a) => 0 - a;

    public static Ball operator *(Ball a, Ball b) => Of("arb_mul", a, b);

    public static Ball operator /(Ball a, Ball b) => Of("arb_div", a, b);

    /// <summary>The real part of f(result, arguments…, precision). An int among the arguments is a flag.</summary>
    public static Ball Of(string function, params object[] arguments) => Output(function, 0, 1, arguments);

    /// <summary>The same for a function with several results, of which one is wanted.</summary>
    public static Ball Output(string function, int wanted, int results, params object[] arguments)
    {
        var result = new Ball();
        Span<nint> all = stackalloc nint[8];
        all[wanted] = result.address;
        for (int k = 0; k < arguments.Length; k++)
        {
            all[results + k] = arguments[k] is Ball ball ? ball.address : (int)arguments[k];
        }

        all[results + arguments.Length] = Bits;
        _ = Call(function, all);
        _ = Call("arb_zero", result.address + BytesOfRealBall);
        return result;
    }

    /// <summary>
    /// A formula with the precision doubled until it has so many good bits, or is far outside the range of a double. It is
    /// null if that never happens.
    /// </summary>
    public static Ball? Settle(Func<Ball> formula, int goodBits)
    {
        for (Bits = 192; Bits <= MostBits; Bits *= 2)
        {
            var value = formula();
            var size = value.Abs();
            bool isOutOfRange =
                (size * (1L << 60)).IsBelow(double.Epsilon) || (2 * (Ball)double.MaxValue).IsBelow(size);
            if (isOutOfRange || Call("arb_rel_error_bits", value.address) <= -goodBits)
            {
                return value;
            }
        }

        return null;
    }

    public static void FreeAll()
    {
        foreach (nint address in Live)
        {
            _ = Call("acb_clear", address);
            NativeMemory.Free((void*)address);
        }

        Live.Clear();
    }

    public Ball Abs() => Of("arb_abs", this);

    public Ball Exp() => Of("arb_exp", this);

    public Ball Sqrt() => Of("arb_sqrt", this);

    /// <summary>Whether all of this ball lies below all of the other.</summary>
    public bool IsBelow(Ball other) => (int)Call("arb_lt", address, other.address) != 0;

    /// <summary>The double nearest to the midpoint.</summary>
    public double ToDouble() => ((delegate* unmanaged<nint, int, double>)Export("arf_get_d"))(address, ToNearest);

    /// <summary>A C function ignores the arguments beyond its own.</summary>
    private static nint Call(string function, params ReadOnlySpan<nint> arguments)
    {
        Span<nint> a = stackalloc nint[8];
        arguments.CopyTo(a);
        var call = (delegate* unmanaged<nint, nint, nint, nint, nint, nint, nint, nint, nint>)Export(function);
        return call(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7]);
    }

    private static nint Export(string function) =>
        Exports.TryGetValue(function, out nint known)
            ? known
            : Exports[function] = NativeLibrary.GetExport(Library, function);
}
