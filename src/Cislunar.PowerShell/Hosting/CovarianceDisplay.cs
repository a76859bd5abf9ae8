using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Runspaces;
using System.Text.RegularExpressions;
using Cislunar.Frames;

namespace Cislunar.PowerShell;

/// <summary>Makes a covariance print as a matrix, where it is typed alone or piped to Out-Host or Out-String.</summary>
/// <remarks>
/// PowerShell unrolls a covariance before it formats it, so no view of the covariance itself is ever used. Its values stay doubles,
/// and gain a type name whose view sets six to a line. They gain it only where they start the output, since after another table
/// PowerShell would print each as an empty row of that table.
/// </remarks>
public sealed partial class CovarianceDisplay : IModuleAssemblyInitializer
{
    /// <inheritdoc/>
    public void OnImport() => Covariance.HostEnumerator = values => new Enumerator(values);

    private static bool StartsOutput() => Runspace.DefaultRunspace?.Debugger?.GetCallStack().FirstOrDefault() is { Position: { } at } frame
        && (PipedToText().IsMatch(at.StartScriptPosition.Line)
            || (frame.ScriptName is null && Alone().IsMatch(at.StartScriptPosition.GetFullScript() ?? "")));

    [GeneratedRegex(@"(\.Covariance|\$\w+)\s*\|\s*Out-(Host|String)\b", RegexOptions.IgnoreCase)]
    private static partial Regex PipedToText();

    [GeneratedRegex(@"^\s*(\$\w+|(\$[\w.\[\]-]+|\(.*\)[\w.\[\]-]*)\.Covariance)\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Alone();

    private sealed class Enumerator(IEnumerator<double> values) : IEnumerator<double>
    {
        private bool? isShown;

        public double Current => values.Current;

        /// <summary>PowerShell reads this one, and C# the other.</summary>
        object IEnumerator.Current
        {
            get
            {
                if (!(isShown ??= StartsOutput()))
                    return Current;
                var labelled = new PSObject(Current);
                labelled.TypeNames.Insert(0, "Cislunar.Frames.Covariance#Value");
                return labelled;
            }
        }

        public bool MoveNext() => values.MoveNext();

        public void Reset() => values.Reset();

        public void Dispose() => values.Dispose();
    }
}
