using Cislunar.Ephemerides;
using Cislunar.Files;
using Cislunar.Time;

namespace Cislunar.PowerShell;

internal sealed class NaifCompleter() : NameCompleter(NaifNames.All.Select(name => name.Replace(" ", "", StringComparison.Ordinal)));

internal sealed class TimeScaleCompleter() : NameCompleter(Enum.GetValues<TimeScale>().Select(EpochText.NameOf));

internal sealed class OutputFormatCompleter() : NameCompleter(OutputFormat.All.Select(format => format.Name));
