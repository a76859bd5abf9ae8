using Cislunar.Frames;

namespace Cislunar.Orbits;

/// <summary>An object's state in whichever form it came: position and velocity, elements, or a Gaussian.</summary>
public interface IState
{
    /// <summary>What the object is called.</summary>
    string Name { get; }

    /// <summary>The position and velocity, with any covariance mapped linearly.</summary>
    OrbitState ToOrbitState();
}
