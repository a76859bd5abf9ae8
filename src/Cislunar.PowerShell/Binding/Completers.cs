using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using Cislunar.Ephemerides;
using Cislunar.Files;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.ThreeBody;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Completes a name from one of the engine's lists, which also checks it and words the error.</summary>
internal abstract class NameCompleter(IEnumerable<string> names) : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters) =>
        names.Where(name => name.StartsWith(wordToComplete.Trim('\'', '"'), StringComparison.OrdinalIgnoreCase))
            .Select(name => new CompletionResult(name, name, CompletionResultType.ParameterValue, name));
}

internal sealed class PresetCompleter() : NameCompleter(OrbitPresets.All.Select(preset => preset.Name));

internal sealed class FamilyCompleter() : NameCompleter(OrbitFamily.All.Select(family => family.Name));

internal sealed class BodyCompleter() : NameCompleter(Body.All.Select(body => body.Name));

internal sealed class ThirdBodyCompleter() : NameCompleter(ForceModelSettings.ThirdBodies.Select(body => body.Name));

internal sealed class PrimaryCompleter() : NameCompleter([Body.Earth.Name, Body.Moon.Name]);

internal sealed class FrameCompleter() : NameCompleter(ReferenceFrame.All.Select(frame => frame.Name));

internal sealed class LocalAxesCompleter() : NameCompleter(LocalAxes.All.Select(axes => axes.Name));

internal sealed class CoordinatesCompleter() : NameCompleter(CoordinateSet.All.Select(set => set.Name).Append("All"));

internal sealed class NaifCompleter() : NameCompleter(NaifNames.All.Select(name => name.Replace(" ", "", StringComparison.Ordinal)));

internal sealed class TimeScaleCompleter() : NameCompleter(Enum.GetValues<TimeScale>().Select(EpochText.NameOf));

internal sealed class OutputFormatCompleter() : NameCompleter(OutputFormat.All.Select(format => format.Name));
