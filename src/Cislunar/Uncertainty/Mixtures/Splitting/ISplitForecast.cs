using Cislunar.Numerics;

namespace Cislunar.Uncertainty;

/// <summary>Says what splitting a component would do at one output, before any child is propagated.</summary>
internal interface ISplitForecast
{
    /// <summary>The fewest children that are of any use. It is odd.</summary>
    int LeastChildren => 3;

    /// <summary>The unit vector of the component's draws that is best to split along.</summary>
    Vector6 BestDirection();

    /// <summary>The children's mean divergence, as a function of their number.</summary>
    Func<int, double> Along(Vector6 direction);
}
