namespace Cislunar.Plots;

/// <summary>Chooses the numbers along an axis: as many as fit with room to read them.</summary>
internal static class Ruler
{
    public const float TextSize = 11.5f;

    private const int MostMarks = 9;

    public static float Widest(Axis axis) =>
        Choices(axis).SelectMany(ticks => ticks).Select(tick => BundledFont.Width(tick.Text, TextSize)).DefaultIfEmpty().Max();

    /// <param name="axis">The range.</param>
    /// <param name="length">Its length in pixels.</param>
    /// <param name="isAcross">Whether numbers stand side by side, and not one above another.</param>
    /// <param name="isCrowded">Whether another axis follows at once, so that no number may hang over an end.</param>
    public static Mark[] Marks(Axis axis, float length, bool isAcross, bool isCrowded)
    {
        float HalfSize(Mark mark) => (isAcross ? BundledFont.Width(mark.Text, TextSize) : TextSize) / 2;
        bool StaysInside(Mark mark) => Math.Min(mark.Pixels, length - mark.Pixels) > HalfSize(mark) - 1;
        bool AreApart(Mark a, Mark b) => b.Pixels - a.Pixels > HalfSize(a) + HalfSize(b) + (isCrowded ? 7 : 10);

        Mark[][] choices =
        [
            .. Choices(axis)
                .Select(ticks => ticks.Select(tick => new Mark(tick.Place, tick.Text, length * (float)axis.ShareOf(tick.Place))))
                .Select(marks => marks.Where(mark => !isCrowded || StaysInside(mark)).ToArray())
                .Where(marks => marks.Length > 1 || axis.Names?.Count == 1),
        ];

        // It takes two numbers to give a scale, so where no whole series fits, the ends of one must do.
        return choices.Concat(choices.Reverse().Select(marks => new[] { marks[0], marks[^1] }))
            .FirstOrDefault(marks => marks.Zip(marks.Skip(1), AreApart).All(apart => apart), []);
    }

    private static IEnumerable<IReadOnlyList<(double Place, string Text)>> Choices(Axis axis) =>
        Enumerable.Range(1, MostMarks).Reverse().Select(axis.Ticks);

    /// <summary>A number, its place on the axis, and its distance from the low end.</summary>
    public sealed record Mark(double Place, string Text, float Pixels);
}
