using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.Propagation;

/// <summary>A propagation with every choice made and checked, so that bad input fails before the first output.</summary>
/// <param name="Start">The nominal state, in ICRF axes.</param>
/// <param name="Center">The Earth or the Moon.</param>
/// <param name="Timelines">One, or two where outputs lie on both sides of the start.</param>
/// <param name="Model">The forces.</param>
/// <param name="Formulation">The equations to start in.</param>
/// <param name="Tolerance">The error allowed in one step, in Earth–Moon units.</param>
/// <param name="Offset">The potential offset that all samples share.</param>
internal sealed record PropagationPlan(
    OrbitState Start,
    Body Center,
    IReadOnlyList<Timeline> Timelines,
    ForceModel Model,
    Formulation Formulation,
    double Tolerance,
    double Offset)
{
    /// <summary>Adams' method keeps up to 576 bytes for a sample, so this many take 230 MB.</summary>
    private const int MostMultistepSamples = 400_000;

    /// <summary>Below this tolerance, rounding fills the error estimate of Adams' method.</summary>
    public const double TightestMultistep = 1e-13;

    /// <summary>Whether to integrate by Adams' method, and not by DOP853.</summary>
    public bool IsMultistep { get; init; }

    /// <summary>
    /// Whether each block also carries the nominal state, and has its outputs shifted by that lane's error. Neighbours on the same steps
    /// make nearly the same error, so this removes nine tenths of it or more in a narrow cloud.
    /// </summary>
    public bool IsAnchored { get; init; }

    /// <inheritdoc cref="PropagationOptions.Detectors"/>
    public IReadOnlyList<IDetectorFactory> Detectors { get; init; } = [];

    /// <summary>All the burns of the case, whether or not the span reaches them.</summary>
    public IReadOnlyList<Burn> Burns { get; private init; } = [];

    /// <inheritdoc cref="PropagationOptions.ProcessNoise"/>
    public double ProcessNoise { get; private init; }

    /// <summary>Whether lanes burn at their own apsides. While they do, their states jump with their errors.</summary>
    public bool HasApsisBurns => Burns.Any(burn => burn.Start is null);

    /// <summary>Null if no burn is flown.</summary>
    public FlownPath? Path { get; private init; }

    /// <summary>Gives the lanes their values of the random inputs. With none, every lane has the nominal forces and burns.</summary>
    public ILaneInputs? Inputs { get; init; }

    /// <summary>Null without sunlight. Its sigma may be zero, and lanes may still be given values of it.</summary>
    public RandomInput? Sunlight => Model.Sunlight is { } force ? new(RandomInputKind.Sunlight, 0, new(force.RelativeSigma, 0, 0)) : null;

    /// <summary>Whether a sample depends on more than its initial state: on burn errors, noise or its own sunlight.</summary>
    public bool HasRandomInputs => Model.AreaToMassSigma > 0 || ProcessNoise > 0 || Burns.Any(burn => burn.HasErrors);

    public int OutputCount => Timelines.Sum(timeline => timeline.Outputs.Count);

    public static PropagationPlan Create(OrbitState state, PropagationOptions options, RunControl control)
    {
        options = options.For(state);
        state = state with { Model = (state.Model as OwnModel)?.Under(options.ForceModel) };
        var center = Body.Primary(state.Center);
        double tolerance = options.Tolerance ?? PropagationOptions.DefaultTolerance;
        if (tolerance is not (>= 1e-16 and <= 1e-4))
            throw new CislunarException(InvalidTolerance, Invariant($"The tolerance is {tolerance}. Give one from 1e-16 to 1e-4."));
        if (Finite.Require(options.ProcessNoise, nameof(ProcessNoise)) < 0)
            throw new CislunarException(InvalidSigma, Invariant($"ProcessNoise is {options.ProcessNoise}. Give zero or more."));
        var sides = OutputTimes.Plan(state.Epoch, state.Duration, options);
        var burns = BurnSchedule.Of(state, options, center, goesBack: sides.Any(outputs => outputs.End < state.Epoch));
        foreach (var outputs in sides)
            options.ForceModel.RequireCoverage(center, state.Epoch, outputs.End);

        Timeline[] timelines = [.. sides.Select(outputs => new Timeline(state.Epoch, outputs, burns))];
        var plan = new PropagationPlan(state.InIcrf().Plain(), center, timelines, options.ForceModel, options.Formulation, tolerance, 0)
        {
            Detectors = options.Detectors,
            Burns = burns,
            ProcessNoise = options.ProcessNoise,
        };
        plan.RequireStartOutside(center, default);
        plan.RequireStartOutside(center.OtherPrimary, plan.PrimariesAt(state.Epoch).Other.Position);
        if (burns.Length > 0 || plan.ProcessNoise > 0)
        {
            var flown = plan.Reference().Flown(control.Cancellation);
            plan = plan with { Timelines = flown, Path = NominalHistory.PathOf(plan, flown) };
            BurnSchedule.Check(plan, control);
        }
        return plan with
        {
            Offset = options.PotentialOffset is { } offset
                ? Finite.Require(offset, "PotentialOffset")
                : PotentialOffsets.Along(plan, control.Cancellation),
        };
    }

    /// <summary>The plan that decides what all lanes share, which must depend on neither the formulation nor the tolerance.</summary>
    public PropagationPlan Reference() =>
        this with { Formulation = Formulation.Cartesian, Tolerance = PropagationOptions.DefaultTolerance };

    /// <summary>The plan for so many samples. Adams' method would start afresh at each cell of noise, and at each lane's apsis.</summary>
    public PropagationPlan ForCloud(int samples) => this with
    {
        IsMultistep = samples <= MostMultistepSamples && Tolerance >= TightestMultistep && ProcessNoise == 0 && !HasApsisBurns,
    };

    /// <summary>Each timeline, with the control for its share of the outputs.</summary>
    public IEnumerable<(Timeline Timeline, RunControl Part)> Apportion(RunControl control)
    {
        double done = 0, total = OutputCount;
        foreach (var timeline in Timelines)
            yield return (timeline, control.Part(done / total, (done += timeline.Outputs.Count) / total));
    }

    public Primaries PrimariesAt(Epoch epoch) => Model.PrimariesAt(Center, epoch);

    /// <summary>The forces at any time in seconds from the start, for one thread.</summary>
    public ForceField<T> Field<T>()
        where T : unmanaged, ILanes<T> => new(Model, Center, Start.Epoch, Tolerance);

    public double SecondsTo(Epoch epoch) => epoch.SecondsSince(Start.Epoch);

    /// <summary>For outputs in a frame of the user's, whose kernel may reach past the built-in data that turns the axes.</summary>
    public void RequireAxes(string frame)
    {
        foreach (var timeline in Timelines)
            _ = ReferenceFrame.Named(frame).At(timeline.Outputs.Last);
    }

    /// <summary>The days from the start to the furthest output in a direction, −1 or 1. Zero if there is none.</summary>
    public double SpanDays(int direction) =>
        Math.Max(0, Timelines.Max(timeline => direction * SecondsTo(timeline.Outputs.Last))) / Durations.SecondsPerDay;

    /// <summary>An output of this propagation, in ICRF axes. It has no covariance, since none was carried along.</summary>
    public OrbitState StateAt(Epoch epoch, Vector6 vector) => Start with
    {
        Epoch = epoch,
        Vector = vector,
        Covariance = null,
        Model = ModelAt(epoch),
        Duration = null,
        ElapsedDays = SecondsTo(epoch) / Durations.SecondsPerDay,
        PotentialOffset = Offset,
        Mark = new(null, Start.Mark.ObjectId, Path?.At(SecondsTo(epoch))),
    };

    /// <summary>The model that an output carries, if the start had one.</summary>
    public StateModel? ModelAt(Epoch epoch) => (Start.Model as OwnModel)?.At(epoch);

    /// <summary>The plan with the states at its burns from its own integration, so that they join its outputs to the last digit.</summary>
    public PropagationPlan WithOwnPath(CancellationToken cancellation) =>
        Path is null ? this : this with { Path = NominalHistory.PathOf(this, Flown(cancellation)) };

    private Timeline[] Flown(CancellationToken cancellation) =>
        [.. Timelines.Select(timeline => timeline with { Nominal = new(this, timeline, cancellation) })];

    private void RequireStartOutside(Body body, Vector3d place)
    {
        double distance = (Start.Vector.Position - place).Length;
        if (distance < body.Radius)
        {
            throw new CislunarException(
                InsideBody,
                Invariant(
                    $"{Start.Name} starts inside the {body}: {distance:F1} km from its centre, where the radius is {body.Radius} km. ")
                + "Check the centre, and that the position is in km.");
        }
    }
}
