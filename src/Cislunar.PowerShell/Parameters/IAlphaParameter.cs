using System.Management.Automation;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>For a cmdlet that runs a statistical test, or draws its rejection band.</summary>
internal interface IAlphaParameter
{
    /// <summary>The significance level of the test; 0.05 by default.</summary>
    [Parameter]
    [NumberArgument]
    [PSDefaultValue(Value = HenzeZirklerTest.DefaultAlpha)]
    double Alpha { get; }
}
