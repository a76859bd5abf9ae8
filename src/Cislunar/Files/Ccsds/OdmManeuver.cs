using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>One manoeuvre of an OPM. Its change of mass plays no part, since it gives the change of velocity.</summary>
internal sealed record OdmManeuver(KeyBlock Keys) : OdmPart(Keys.Line)
{
    /// <summary>The state with these as its own burns. If one cannot be read, the state is still of use, and a warning says why.</summary>
    public static OrbitState Attach(List<OdmManeuver> parts, OrbitState state, TimeScale scale, Import import)
    {
        List<Maneuver> maneuvers = [];
        foreach (var part in parts)
        {
            try
            {
                maneuvers.AddRange(OwnModel.Pinned([part.Read(state, scale)], state));
            }
            catch (CislunarException fault)
            {
                import.Warn("Manoeuvre", $"A manoeuvre cannot be used, so none is flown. {fault.Message}", part.Line);
                return state;
            }
        }
        return maneuvers is [] ? state : new OwnModel { Maneuvers = maneuvers }.Attach(state);
    }

    private Maneuver Read(OrbitState state, TimeScale scale)
    {
        var maneuver = new Maneuver
        {
            Epoch = Keys.Epoch("MAN_EPOCH_IGNITION", scale),
            Duration = Durations.FromSeconds(Keys.Number("MAN_DURATION", "s")),
            DeltaV = [.. Enumerable.Range(1, 3).Select(axis => Keys.Number(Invariant($"MAN_DV_{axis}"), "km/s"))],
            Frame = Spellings.Frame(Keys.Text("MAN_REF_FRAME")),
        };
        if (LocalAxes.Find(maneuver.Frame) is not null)
            return maneuver;

        // The frame of the state may be held at REF_FRAME_EPOCH. Axes that turn are taken at the middle of the burn.
        bool isOwn = ReferenceFrame.AreSame(maneuver.Frame, ReferenceFrame.Split(state.Frame).Name);
        var axes = ReferenceFrame.Named(isOwn ? state.Frame : maneuver.Frame).At(maneuver.Epoch!.Value.Add(maneuver.Duration / 2));
        var (x, y, z) = axes.ToIcrf(new Vector6(default, maneuver.Vector)).Velocity;
        return maneuver with { Frame = ReferenceFrame.Icrf.Name, DeltaV = [x, y, z] };
    }
}
