using Cislunar.Ephemerides;
using Cislunar.Propagation;
using Cislunar.Studies;

namespace Cislunar.Plots;

/// <summary>Where each approach aims, beside the disc within which it hits: a view of the whole and a close one for each body.</summary>
internal static class BPlaneFigure
{
    private static readonly Pen Disc = Pen.Of("#F3D6D6"), Globe = Pen.Of("#B5B5B5");

    public static Figure Draw(FigureInput input)
    {
        EventRow[] all =
            [.. input.Items.Cast<EventRow>().Where(row => row.Event is null or nameof(OrbitEventKind.Periapsis) || row.IsImpact)];
        var aimed = all.Select(Aimed).Where(one => one.Row.BPlane is not null).ToArray();
        EventRow[] rows = [.. aimed.Select(one => one.Row)];
        if (rows is [])
            throw new CislunarException(NothingToDrawInBPlane, "No event is a hyperbolic periapsis or impact, so none has a B-plane.");
        if (rows.Select(row => row.State?.Frame).OfType<string>().Distinct().ToArray() is { Length: > 1 } frames)
            throw new CislunarException(MixedRows, $"The events have the poles of {string.Join(" and ", frames)}. Draw them apart.");

        var dots = new EventDots(rows, marksImpacts: true);
        (EventRow[] Rows, double? Radius)[] bodies =
        [
            .. from one in aimed
               group one by one.Row.Body into body
               select (body.Select(one => one.Row).ToArray(), BPlaneTarget.MedianImpactRadius(body.Select(one => one.Aim))),
        ];
        var discs = bodies.Where(body => body.Radius is not null).ToArray();
        return new(
            $"{FigureInput.Subject(rows.Select(row => row.Name))}: B-plane",
            "Each dot is the aim of the osculating hyperbola at a periapsis or an impact, seen along the approach. T lies in the "
            + $"x–y plane of {rows[0].State?.Frame ?? "the events' frame"}, and R points down. "
            + (discs is []
                ? "The rows have no states, from which the impact disc would follow."
                : "The impact disc is larger than the body, whose gravity bends paths inward; it is drawn for the median approach speed.")
            + (all.Length > rows.Length ? Invariant($" Another {all.Length - rows.Length:N0} events are not hyperbolic.") : "") + dots.Note,
            [
                .. dots.Legend,
                .. discs.Select(body => new LegendKey(Invariant($"Impact disc, radius {body.Radius:N0} km"), Disc, KeyShape.Band)),
                .. discs.Select(body => new LegendKey(body.Rows[0].Body!, Globe, KeyShape.Dot)),
            ],
            [.. bodies.SelectMany(body => Views(body.Rows, body.Radius, dots))],
            Columns: 2)
        {
            Aspect = 1,
            IsToScale = true,
        };
    }

    /// <summary>An impact has no BT of its own, and takes its approach's. Otherwise the cloud would lose the part that matters.</summary>
    private static (EventRow Row, BPlaneTarget? Aim) Aimed(EventRow row) =>
        row is { State: { } state, Body: { } body } && BPlaneTarget.Of(state, Body.Primary(body)) is { } aim
            ? (row.IsImpact ? row with { BPlane = (aim.T, aim.R) } : row, aim)
            : (row, null);

    private static IEnumerable<Panel> Views(EventRow[] rows, double? impactRadius, EventDots dots)
    {
        (double T, double R)[] aims = [.. rows.Select(row => row.BPlane!.Value)];
        (string? body, double reach) = (rows[0].Body, impactRadius ?? 0);
        (string, (double T, double R)[])[] views = [(body ?? "Whole", [.. aims, (-reach, -reach), (reach, reach)]), ("Close-up", aims)];
        foreach (var (heading, points) in views)
        {
            var axes = Axis.AtOneScale(
                Axis.Around("B·T", "km", points.Select(point => point.T)), Axis.Around("B·R", "km", points.Select(point => point.R)));
            var panel = new Panel(axes[0], axes[1].Reversed(), heading);
            if (impactRadius is not null)
            {
                panel.Disc((0, 0), reach, Disc.Color);
                panel.Disc((0, 0), Body.Primary(body!).Radius, Globe.Color);
            }
            dots.Draw(panel, body, row => row.BPlane!.Value);
            yield return panel;
        }
    }
}
