using System.Management.Automation;
using Cislunar.Conjunctions;
using Cislunar.Files;

namespace Cislunar.PowerShell;

/// <summary>Reads CCSDS conjunction data messages, in KVN or XML.</summary>
/// <remarks>
/// <para>
/// Each message gives a conjunction, whose Primary and Secondary are states with covariances in the message's frame. MissDistance and
/// RelativeSpeed are worked out from those states, and the message's own probability is not used.
/// </para>
/// <para>HardBodyRadius comes from a comment such as HBR = 10 [m], or from the HBR keys of both objects. It is in km.</para>
/// </remarks>
/// <example>
/// The messages in a folder, closest first.
/// <code>Get-ChildItem -Filter *.cdm | Import-Conjunction | Sort-Object MissDistance</code>
/// </example>
[Cmdlet(VerbsData.Import, "Conjunction", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Conjunction))]
public sealed partial class ImportConjunctionCommand : CislunarCmdlet, IPathInput
{
    private protected override void Process() => ForEachFile(this, file => WriteEach(ConjunctionFile.Read(file, Control)));
}
