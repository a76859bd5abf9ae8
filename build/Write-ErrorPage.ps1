# Writes the list of error ids as Markdown, from ErrorId and WayOuts in the built module.
param([Parameter(Mandatory)][string] $Path)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/Tools.psm1"
Import-Module $Manifest

$kinds = [Cislunar.CislunarException].Assembly.GetType('Cislunar.ErrorId').GetFields().ForEach{ $_.GetValue($null) }
$wayOuts = [Cislunar.PowerShell.CislunarCmdlet].Assembly.GetType('Cislunar.PowerShell.WayOuts').GetMethod('For')
$rows = foreach ($kind in $kinds) {
    $id = $kind.Topic -eq $kind.Id ? "``$($kind.Id)``" : ''
    "| $id | $(Format-Markdown $kind.Cause) | $(Format-Markdown ($wayOuts.Invoke($null, $kind.Topic) ?? $kind.WayOut)) |"
}

[IO.File]::WriteAllText($Path, @"
<!-- Written by ``./build.ps1 Docs`` from src/Cislunar/ErrorId.All.cs and src/Cislunar.PowerShell/Hosting/WayOuts.cs. Edit those. -->
# Errors

Every error has one of these ids. Its message says more: the object or the line at fault, and what to do about it. Match the id, since
the wording may change.

``````powershell
Get-OrbitPreset Halo -ErrorAction SilentlyContinue -ErrorVariable fault
`$fault[0].FullyQualifiedErrorId -like 'UnknownPreset,*'
``````

In C# it is ``CislunarException.Id``. An argument that cannot be read, such as ``-Duration soon``, gets PowerShell's own
``ParameterArgumentTransformationError``, whose innermost exception has the id. Text in place of a number, such as ``-Distance 50km``,
gets PowerShell's ``CannotConvertArgumentNoMessage``: give numbers with no unit, and lengths in km. A row with no id is a narrower cause of the one above it.

| Id | Cause | Way out |
|---|---|---|
$($rows -join "`n")

"@.ReplaceLineEndings("`n"))
