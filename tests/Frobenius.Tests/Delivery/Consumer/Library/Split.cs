using Frobenius;

namespace Shapes
{
    [Solution("Growth", "y(0) = 1")]
    public static partial class Split
    {
        public static float Y1(float x) => (float)Y1((double)x);
    }
}
