namespace Cislunar.Plots;

/// <summary>What a figure shows. <see cref="Sheet"/> decides where each part goes.</summary>
/// <param name="Title">One line.</param>
/// <param name="Caption">What a reader must know to read it.</param>
/// <param name="Legend">It stands above the panels, and so never hides data.</param>
/// <param name="Panels">Row by row. Null leaves a cell empty.</param>
/// <param name="Columns">The panels in a row.</param>
internal sealed record Figure(string Title, string Caption, IReadOnlyList<LegendKey> Legend, IReadOnlyList<Panel?> Panels, int Columns)
{
    /// <summary>A panel's height over its width.</summary>
    public double Aspect { get; init; } = 0.62;

    /// <summary>Whether both axes of a panel have one scale, so that no height may change the aspect.</summary>
    public bool IsToScale { get; init; }

    /// <summary>Whether the panels share the axes at the rim of the grid, and so can be neither spaced out nor rearranged.</summary>
    public bool IsMatrix { get; init; }
}
