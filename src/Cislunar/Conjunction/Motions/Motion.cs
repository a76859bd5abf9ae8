using Cislunar.Numerics;

namespace Cislunar.Conjunctions;

/// <summary>How one object and its uncertainty move through an encounter. Times are seconds from the closest approach.</summary>
internal abstract class Motion(string name)
{
    public string Name => name;

    /// <summary>The cloud as one Gaussian. Null if a part of it hits a body.</summary>
    public abstract Component? Whole { get; }

    public abstract Vector6 NominalAt(double time);

    /// <summary>The seconds in which the nominal orbit turns by about a radian.</summary>
    public abstract double TurningTime(double time);

    /// <summary>The samples' positions and velocities at each of some rising times. One that has hit a body is NaN.</summary>
    public abstract IEnumerable<Vector6[]> Samples(int seed, int count, IReadOnlyList<double> times, RunControl control);
}

/// <summary>A weighted part of a cloud that is nearly Gaussian in some coordinate system at each time. Threads share it.</summary>
internal abstract class Component
{
    public virtual double Weight => 1;

    /// <summary>How far its points stray from the Gaussian, as a share of the thickness that matters.</summary>
    public virtual double Bend => 0;

    public virtual bool CanSplit => false;

    public abstract CurvilinearGaussian At(double time);

    /// <summary>Narrower components with the same density in all, whose bend is nearer an aim. Any that hit a body are left out.</summary>
    public virtual IReadOnlyList<Component> Split(double aim) => [this];

    /// <summary>How many components <see cref="Split"/> would propagate.</summary>
    public virtual int ChildCount(double aim) => 1;
}
