namespace Cislunar.PowerShell;

/// <summary>For a cmdlet that makes Monte Carlo runs, with an ensemble at each output time.</summary>
internal interface ISampleParameters : IDrawParameters, IOutputParameters;
