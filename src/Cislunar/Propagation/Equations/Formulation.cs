namespace Cislunar.Propagation;

/// <summary>Which equations are integrated. Both describe the same motion.</summary>
public enum Formulation
{
    /// <summary>The paper's six element equations.</summary>
    MGeqoe,

    /// <summary>Newton's, in position and velocity.</summary>
    Cartesian,
}
