using System.Runtime.CompilerServices;
using Cislunar.Forces;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.Conjunctions;

/// <summary>An object's nominal trajectory over a span, which may lie on either side of its start. It ends early at an impact.</summary>
internal sealed class NominalPath
{
    /// <summary>The most that an orbit turns in one piece, in radians. The polynomial is then within 1e-10 of the distance.</summary>
    private const double PieceTurn = 0.25;

    /// <summary>A piece that is shorter than this, in seconds, has no distinct nodes.</summary>
    private const double Shortest = 1e-6;

    /// <param name="problem">The object.</param>
    /// <param name="origin">The epoch from which times count.</param>
    /// <param name="span">Earlier end first.</param>
    /// <param name="control">Hears of an impact, and of what else happens on the way.</param>
    public NominalPath(InitialValueProblem problem, Epoch origin, (double From, double To) span, RunControl control)
    {
        var options = problem.Through([origin.AddSeconds(span.From), origin.AddSeconds(span.To)]);
        Plan = PropagationPlan.Create(problem.Start.ToOrbitState(), options, control);
        Lead = Plan.SecondsTo(origin);
        var (pieces, warnings, field) = (new List<DensePiece>(), new PropagationWarnings(Plan, control), Plan.Field<Scalar>());
        foreach (var timeline in Plan.Timelines)
        {
            var trajectory = new Trajectory(Plan, timeline, control.Cancellation);
            while (trajectory.Step())
                Tabulate(trajectory, field, span, pieces);
            warnings.CheckDrag(trajectory.Block);
            if (trajectory.Impact is { } impact)
                warnings.EndsIn(impact);
        }
        Table = pieces.Count > 0 ? new(pieces) : null;
    }

    public PropagationPlan Plan { get; }

    /// <summary>The seconds from the object's start to the origin.</summary>
    public double Lead { get; }

    /// <summary>Null if it hits a body before the span.</summary>
    public DenseTable? Table { get; }

    [MethodImpl(HotLoop)]
    private void Tabulate(Trajectory trajectory, ForceField<Scalar> field, (double From, double To) span, List<DensePiece> pieces)
    {
        double from = Math.Max(Math.Min(trajectory.From, trajectory.To) - Lead, span.From);
        double end = Math.Min(Math.Max(trajectory.From, trajectory.To) - Lead, span.To);
        while (end - from > Shortest)
        {
            field.MoveTo(Lead + from);
            double longest = PieceTurn * field.Primaries.PassingTime([trajectory.At(Lead + from)]);
            double parts = Math.Ceiling((end - from) / longest), to = parts > 1 ? from + (end - from) / parts : end;
            var piece = new DensePiece(from, to, new Vector6[LobattoNodes.Count]);
            for (int node = 0; node < LobattoNodes.Count; node++)
                piece.Values[node] = trajectory.At(Lead + piece.Nodes[node]);
            pieces.Add(piece);
            from = to;
        }
    }
}
