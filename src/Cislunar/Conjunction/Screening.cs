using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Conjunctions;

/// <summary>One object's path over a span, against which others are screened. Threads share it.</summary>
/// <remarks>Times are seconds from its epoch.</remarks>
internal sealed class Screening
{
    /// <summary>A closest approach this many seconds outside the span counts as being at its end, as that of a message does.</summary>
    private const double AtTheEnd = 1e-3;

    /// <summary>Paths that never part by this many km are one path, and the turns of their distance are only rounding.</summary>
    private const double OnePath = 1e-4;

    private readonly OrbitState start;
    private readonly InitialValueProblem problem;
    private readonly DenseTable path;
    private readonly double distance, end;

    public Screening(IState primary, ConjunctionOptions options, RunControl control)
    {
        distance = options.Distance > 0
            ? options.Distance
            : throw new CislunarException(InvalidDistance, Invariant($"The distance is {options.Distance} km. Give one above zero."));
        var given = options.Propagation;
        if (given is not { At: null, Steps: null, Interval: null })
            throw new CislunarException(InvalidOutputTimes, "A search for conjunctions has no output times. Give only a span.");
        start = primary.ToOrbitState();
        end = OutputTimes.Plan(start.Epoch, start.Duration, given)[0].End.SecondsSince(start.Epoch);
        problem = new(Checked(primary, control), given with { Duration = null, Until = null })
        {
            Horizon = given.Maneuvers?.Any(burn => burn.AtEvent is not null) == true ? start.Epoch.AddSeconds(end) : null,
        };
        path = new NominalPath(problem, start.Epoch, (Math.Min(end, 0), Math.Max(end, 0)), control).Table
            ?? throw new CislunarException(InvalidDuration, $"The span of {start.Name} is empty. Give a longer one.");
    }

    /// <summary>The closest approaches of one other object, with its states there.</summary>
    public IEnumerable<CloseApproach> Against(IState secondary, RunControl control)
    {
        // About one centre both feel exactly the same forces. About two, the model's small errors would not cancel.
        var state = Checked(secondary, control).ToOrbitState();
        var centered = state.Center == start.Center ? secondary : state.Convert(start.Center);
        var other = new InitialValueProblem(centered, problem.Options with { Maneuvers = null });
        bool isNamesake = state.Name == start.Name;

        // The primary's burns would part it from its own copy, so that is known by its state.
        if (isNamesake && state.Epoch == start.Epoch
            && (centered.ToOrbitState().InIcrf().Vector - start.InIcrf().Vector) is var (offset, drift)
            && offset.Length + drift.Length * Math.Abs(end) < OnePath)
        {
            return Itself(control);
        }
        var nominal = new NominalPath(other, start.Epoch, path.Span, control);
        if (nominal.Table is not { } table)
            return [];

        Vector6 Relative(double time) => table.At(time) - path.At(time);
        var turns = Turns(table, Relative);
        if (turns.TrueForAll(turn => Relative(turn.Time).Position.Length < OnePath))
        {
            if (isNamesake)
                return Itself(control);

            // Two objects on one path are in a single conjunction, which lasts the whole span.
            turns = [(turns[0].Time, end > 0), (turns[^1].Time, end < 0)];
        }
        else if (isNamesake)
        {
            control.Warn(
                "SameName", $"A secondary is named {state.Name} too, and is screened as another object. Leave it out if it is the same.");
        }
        bool IsClose(int turn) => turns[turn].IsLeast && Relative(turns[turn].Time).Position.Length <= distance;
        int[] close = [.. Enumerable.Range(0, turns.Count).Where(IsClose)];
        WarnOfEnds(turns, Relative, state.Name, control);
        other = other with { Options = other.Options with { PotentialOffset = nominal.Plan.Offset } };
        var states = StatesAt(other, table, [.. close.Select(i => turns[i].Time)], control);
        return close.Zip(states, (i, there) => new CloseApproach(turns[i].Time, other, there, EndOf(i, i - 1), EndOf(i, i + 1)));

        ApproachEnd EndOf(int approach, int beside)
        {
            double time = turns[Math.Clamp(beside, 0, turns.Count - 1)].Time;
            return new(time - turns[approach].Time, Math.Min(Math.Abs(time), Math.Abs(time - end)) < AtTheEnd);
        }
    }

    /// <summary>Adds the primary's states, whose covariance is carried once for all the approaches.</summary>
    public Conjunction[] Conjunctions(IEnumerable<CloseApproach> approaches, RunControl control)
    {
        CloseApproach[] ordered = [.. approaches.OrderBy(approach => Math.Abs(approach.Time))];
        return
        [
            .. ordered.Zip(
                StatesAt(problem, path, [.. ordered.Select(approach => approach.Time)], control),
                (approach, primary) => new Conjunction(primary, approach.State)
                {
                    Origin = new(problem, approach.Problem, approach.Before, approach.After),
                }),
        ];
    }

    private static IState Checked(IState state, RunControl control)
    {
        if (state is GaussianMixture)
            throw new CislunarException(NotAGaussian, $"{state.Name} is a mixture. Give the state that it was predicted from.");
        try
        {
            state.ToOrbitState().Covariance?.WarnIfRepaired(state.Name, control);
            return state;
        }
        catch (CislunarException fault)
        {
            throw fault.LedBy($"{state.Name}:");
        }
    }

    private CloseApproach[] Itself(RunControl control)
    {
        control.Warn("SameObject", $"{start.Name} is among the secondaries too, and is not screened against itself.");
        return [];
    }

    /// <summary>Every time at which the distance stops falling or rising, and the ends of the span that both objects last.</summary>
    private List<(double Time, bool IsLeast)> Turns(DenseTable other, Func<double, Vector6> relative)
    {
        double RangeRate(double time) => relative(time) is var (position, velocity) ? position.Dot(velocity) : 0;
        var (from, to) = other.Span;
        List<(double Time, bool IsLeast)> turns = [(from, false)];
        var crossings = new ZeroCrossings(RangeRate, from, (time, rises) => turns.Add((time, rises)));

        // Between the joints of both paths, the function is smooth and turns little.
        foreach (double time in path.Pieces.Concat(other.Pieces).Select(piece => piece.To).Where(time => time > from && time <= to).Order())
        {
            if (time > crossings.Time)
                crossings.Advance(time);
        }
        turns.Add((to, false));

        // The distance may be least at the very end of the span, where no crossing can be seen.
        foreach (var (index, inward) in new[] { (0, 1), (turns.Count - 1, -1) })
        {
            var (time, next) = (turns[index].Time, turns[index + inward]);
            bool turnsHere = Math.Abs(RangeRate(time)) < AtTheEnd * relative(time).Velocity.LengthSquared;
            if (turnsHere && !next.IsLeast && inward * RangeRate(time + inward * 2 * AtTheEnd) > 0)
                turns[index] = (time, true);
        }
        return turns;
    }

    /// <summary>Objects that are near at an end of the span, and nearer beyond it, have no closest approach to show for that.</summary>
    private void WarnOfEnds(List<(double Time, bool IsLeast)> turns, Func<double, Vector6> relative, string name, RunControl control)
    {
        foreach (var (edge, next, inward) in new[] { (turns[0], turns[1], 1), (turns[^1], turns[^2], -1) })
        {
            var (position, velocity) = relative(edge.Time);
            bool isNearerBeyond = !edge.IsLeast && !next.IsLeast && inward * position.Dot(velocity) >= 0;
            if (isNearerBeyond && position.Length <= distance && double.IsFinite(distance))
            {
                string when = start.Epoch.AddSeconds(edge.Time).ToString(decimals: 3), side = inward > 0 == end > 0 ? "starts" : "ends";
                control.Warn(
                    "CloseAtEnd",
                    Invariant($"{start.Name} and {name} are {position.Length:G4} km apart at {when}, where the search {side}. ")
                    + "That closest approach lies outside the span, and is not listed.");
            }
        }
    }

    /// <summary>In the primary's frame, and with the linear prediction of any covariance.</summary>
    private OrbitState[] StatesAt(InitialValueProblem of, DenseTable table, double[] times, RunControl control)
    {
        string name = of.Start.Name;
        Epoch[] epochs = [.. times.Select(start.Epoch.AddSeconds)];
        Dictionary<Epoch, Covariance> covariances = [];
        if (epochs.Length > 0 && of.Start.ToOrbitState().Covariance is not null)
        {
            var options = new PredictionOptions
            {
                Propagation = of.Through(epochs),
                Methods = [PredictionMethod.Linear.Name],
                Coordinates = [CoordinateSet.Cartesian.Name],
            };
            var quiet = control.Unwatched with { Warning = null, Error = fault => control.Warn("NoCovarianceThere", fault.Message) };
            covariances = CovariancePropagator.Propagate(Gaussian.From(of.Start, null), options, quiet)
                .ToDictionary(each => each.Epoch, each => each.Covariance);
        }
        return
        [
            .. times.Zip(epochs, (time, epoch) => new OrbitState(name, epoch, start.Center, ReferenceFrame.Icrf.Name, table.At(time))
            {
                Covariance = covariances.GetValueOrDefault(epoch),
                ElapsedDays = time / Durations.SecondsPerDay,
            }.Convert(frame: start.Frame)),
        ];
    }
}

/// <summary>The secondary's half of a conjunction.</summary>
internal sealed record CloseApproach(double Time, InitialValueProblem Problem, OrbitState State, ApproachEnd Before, ApproachEnd After);
