using Cislunar.Numerics;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>One of the independent errors of a random input, along which a predictor lays trajectories.</summary>
/// <param name="Input">What it belongs to.</param>
/// <param name="Component">Which of that input's three it is.</param>
internal readonly record struct InputAxis(RandomInput Input, int Component)
{
    public bool IsSunlight => Input.Kind == RandomInputKind.Sunlight;

    public double Sigma => Unit.Dot(Input.Sigmas);

    private Vector3d Unit => new(Component == 0 ? 1 : 0, Component == 1 ? 1 : 0, Component == 2 ? 1 : 0);

    /// <summary>Those of a timeline that have any uncertainty.</summary>
    public static InputAxis[] Of(PropagationPlan plan, Timeline timeline) =>
    [
        .. from input in timeline.Burns.Select(burn => burn.Error).Prepend(plan.Sunlight ?? default)
           from component in Enumerable.Range(0, 3)
           let axis = new InputAxis(input, component)
           where axis.Sigma > 0
           select axis,
    ];

    /// <summary>The value of any input, in a lane that lies so far along this axis.</summary>
    public Vector3d ValueOf(RandomInput input, double error) => input == Input ? error * Unit : default;
}
