using Cislunar.Ephemerides;
using Cislunar.Studies;

namespace Cislunar.Plots;

/// <summary>Where impacts fall on each body: in latitude and longitude, and in km over the ground.</summary>
internal static class FootprintFigure
{
    public static Figure Draw(FigureInput input)
    {
        EventRow[] impacts = [.. input.Items.Cast<EventRow>().Where(row => row.IsImpact || row.Event is null)];
        EventRow[] rows = [.. impacts.Where(row => row.Ground is not null)];
        if (rows is [])
            throw new CislunarException(NothingToDrawInFootprint, "No event is an impact with a latitude and a longitude.");

        var dots = new EventDots(rows, marksImpacts: false);
        return new(
            $"{FigureInput.Subject(rows.Select(row => row.Name))}: impact footprint",
            "Each dot is an impact on a sphere; the Moon's coordinates are in mean-Earth axes. The map in km is azimuthal equidistant, "
            + "so distances and bearings from its middle are true."
            + (impacts.Length > rows.Length ? Invariant($" Another {impacts.Length - rows.Length:N0} have no coordinates.") : "")
            + dots.Note,
            [.. dots.Legend],
            [.. rows.GroupBy(row => row.Body).SelectMany(body => Maps(body.Key, [.. body.Select(row => row.Ground!.Value)], dots))],
            Columns: 2)
        {
            Aspect = 1,
            IsToScale = true,
        };
    }

    private static IEnumerable<Panel> Maps(string? body, (double Latitude, double Longitude)[] points, EventDots dots)
    {
        var unwrap = Footprint.Unwrapping(points.Select(point => point.Longitude));
        var latitude = Axis.Around("Latitude", "°", points.Select(point => point.Latitude));
        var chart = new Panel(
            Axis.Longitude("East longitude", points.Select(point => unwrap(point.Longitude))),
            latitude with { Low = Math.Max(latitude.Low, -90), High = Math.Min(latitude.High, 90), Exponent = 0 },
            body is null ? "" : $"On the {body}");
        dots.Draw(chart, body, row => (unwrap(row.Ground!.Value.Longitude), row.Ground.Value.Latitude));
        yield return chart;
        if (body is null)
            yield break;

        var (footprint, radius) = (new Footprint(points), Body.Primary(body).Radius);
        (double East, double North)[] offsets = [.. points.Select(point => footprint.Offset(point, radius))];

        // A lone impact is its own middle, and the rounding of that is no scale for a map.
        Axis Side(string name, IEnumerable<double> values) => Axis.Around(name, "km", [.. values, -0.001, 0.001]);
        var axes = Axis.AtOneScale(Side("East", offsets.Select(one => one.East)), Side("North", offsets.Select(one => one.North)));
        var (north, east) = footprint.Middle;
        var map = new Panel(axes[0], axes[1], Invariant($"From {Math.Abs(north):0.00}° {(north < 0 ? 'S' : 'N')}, {east:0.00}° E"));
        dots.Draw(map, body, row => footprint.Offset(row.Ground!.Value, radius));
        yield return map;
    }
}
