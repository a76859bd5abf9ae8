using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>A covariance in the axes that the message gives it in.</summary>
/// <param name="Line">Where it starts.</param>
/// <param name="Epoch">That of its state.</param>
/// <param name="Frame">COV_REF_FRAME, or null for the frame of the states.</param>
/// <param name="Triangle">The 21 values of <see cref="OdmKeys.Triangle"/>.</param>
internal sealed record OdmCovariance(long Line, Epoch Epoch, string? Frame, double[] Triangle) : OdmPart(Line)
{
    /// <summary>Orbit axes come from the inertial velocity, which a state in a body-fixed frame does not show.</summary>
    private static readonly string[] InertialFrames = ["ICRF", "ECLIPTIC", "TOD", "MOD", "TEME", "MCI", "CIRS", "EME1950", "B1950"];

    public static OdmCovariance From(KeyBlock keys, Epoch epoch) => new(
        keys.Line, epoch, keys.OptionalText("COV_REF_FRAME"), [.. OdmKeys.Triangle.Select(cell => keys.Number(cell.Key, cell.Unit))]);

    /// <summary>The matrix in the state's own frame. Where the two cannot be related, null and a warning.</summary>
    public Covariance? For(OrbitState state, Import import)
    {
        var matrix = new double[6, 6];
        foreach (var ((row, column, _, _), value) in OdmKeys.Triangle.Zip(Triangle))
            matrix[row, column] = matrix[column, row] = value;
        var covariance = Covariance.AsGiven(matrix);

        string frame = Frame is null ? state.Frame : Spellings.Frame(Frame);
        if (frame.Equals(state.Frame, StringComparison.OrdinalIgnoreCase))
            return covariance;

        // Position and velocity turn alike, with no term for the turning of the axes.
        if (AxesIn(state, frame) is { Transposed: var turn })
            return covariance.Transform(error => new(turn * error.Position, turn * error.Velocity));
        import.Warn(
            "CovarianceFrame",
            $"A covariance in {Faults.Quote(frame)} cannot be related to its state in {Faults.Quote(state.Frame)}, so it is left out.",
            Line);
        return null;
    }

    /// <summary>The covariance's axes as rows, written in the state's.</summary>
    private Matrix3d? AxesIn(OrbitState state, string frame)
    {
        static bool IsFixed(string name) => name == ReferenceFrame.Icrf.Name || name == ReferenceFrame.Ecliptic.Name;
        if (IsFixed(frame) && IsFixed(state.Frame))
            return ReferenceFrame.Named(frame).At(Epoch).Axes * ReferenceFrame.Named(state.Frame).At(Epoch).Axes.Transposed;

        var (position, velocity) = state.Vector;
        var normal = position.Cross(velocity).Unit;
        if (!double.IsFinite(normal.Length) || !InertialFrames.Contains(state.Frame, StringComparer.OrdinalIgnoreCase))
            return null;
        return frame.ToUpperInvariant() switch
        {
            "RTN" or "RSW" or "RIC" or "QSW" or "RSW_INERTIAL" => new(position.Unit, normal.Cross(position.Unit), normal),
            "TNW" or "TNW_INERTIAL" => new(velocity.Unit, normal.Cross(velocity.Unit), normal),
            _ => null,
        };
    }
}
