using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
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
    /// <summary>Frames that cannot be converted, but do not turn, so that a state in them shows its own local axes.</summary>
    private static readonly string[] InertialFrames = ["MCI", "CIRS", "EME1950", "B1950"];

    public static OdmCovariance From(KeyBlock keys, Epoch epoch) => new(
        keys.Line, epoch, keys.OptionalText("COV_REF_FRAME"), [.. OdmKeys.Triangle.Select(cell => keys.Number(cell.Key, cell.Unit))]);

    /// <summary>The matrix in the state's own frame. Where the two cannot be related, null and a warning.</summary>
    public Covariance? For(OrbitState state, Import import) => For(state, (topic, warning) => import.Warn(topic, warning, Line));

    /// <inheritdoc cref="For(OrbitState, Import)"/>
    public Covariance? For(OrbitState state, Action<string, string> warn)
    {
        var covariance = OdmKeys.FromTriangle(Triangle);
        string frame = Frame is null ? state.Frame : Spellings.Frame(Frame);
        if (ReferenceFrame.AreSame(frame, state.Frame) || ReferenceFrame.AreSame(frame, ReferenceFrame.Split(state.Frame).Name))
            return covariance;

        if (AxesOf(state) is { } own && Axes(frame, state, own) is { } given)
            return covariance.Transform(error => own.FromIcrf(given.ToIcrf(error)));
        warn(
            "CovarianceFrame",
            $"A covariance in {Faults.Quote(frame)} cannot be related to its state in {Faults.Quote(state.Frame)}, so it is left out.");
        return null;
    }

    /// <summary>The state's axes. Inertial ones that are not known stand in for ICRF, which serves local axes.</summary>
    private Orientation? AxesOf(OrbitState state) => ReferenceFrame.Find(state.Frame)?.At(Epoch)
        ?? (InertialFrames.Contains(state.Frame, StringComparer.OrdinalIgnoreCase) ? new(Matrix3d.Identity) : null);

    private Orientation? Axes(string frame, OrbitState state, Orientation own)
    {
        if (LocalAxes.Find(frame) is not { } local)
            return ReferenceFrame.Find(state.Frame) is null ? null : ReferenceFrame.Find(frame)?.At(Epoch);
        var inertial = own.ToIcrf(state.Vector);
        if (!LocalAxes.AreDefinedAt(inertial))
            return null;
        return LocalAxes.IsRotating(frame) ? local.TurningAt(inertial, state.Center) : new(local.At(inertial));
    }
}
