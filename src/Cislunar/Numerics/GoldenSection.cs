namespace Cislunar.Numerics;

/// <summary>Finds the top of a function with one peak in an interval, without looking outside it. The peak may be at an end.</summary>
internal static class GoldenSection
{
    private const double Share = 0.6180339887498949;

    /// <summary>Each iteration narrows the interval to 0.62 of its width. The ends may come in either order.</summary>
    public static (double At, double Value) Maximize(Func<double, double> function, double from, double to, int iterations)
    {
        double near = to - Share * (to - from), far = from + Share * (to - from);
        double nearValue = function(near), farValue = function(far);
        for (int i = 0; i < iterations; i++)
        {
            if (nearValue > farValue)
            {
                (to, far, farValue) = (far, near, nearValue);
                near = to - Share * (to - from);
                nearValue = function(near);
            }
            else
            {
                (from, near, nearValue) = (near, far, farValue);
                far = from + Share * (to - from);
                farValue = function(far);
            }
        }
        return nearValue > farValue ? (near, nearValue) : (far, farValue);
    }
}
