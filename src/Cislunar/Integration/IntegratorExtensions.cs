using Cislunar.Numerics;

namespace Cislunar.Integration;

/// <summary>Runs a few neighbouring states over one arc, on shared steps.</summary>
internal static class IntegratorExtensions
{
    /// <summary>Far more than an arc above the surfaces takes. A bad guess that winds about a point mass stops here.</summary>
    private const int MostSteps = 5000;

    /// <summary>Carries the integrator's states forward in place, and calls back after each step.</summary>
    /// <returns>False if the arc runs into a singularity.</returns>
    public static bool Integrate<T>(this Integrator<T> integrator, int vectors, double from, double to, Action? afterStep = null)
        where T : unmanaged, ILanes<T>
    {
        integrator.Begin(vectors, new(from, (to - from) / 100));
        for (int step = 0; integrator.Clock.Time < to; step++)
        {
            if (step == MostSteps || !integrator.TryStep(to, double.PositiveInfinity))
                return false;
            afterStep?.Invoke();
            integrator.Commit();
        }
        return true;
    }
}
