# Writes the cmdlet reference as Markdown. Parameters that several cmdlets share are described once, at the end.
param([Parameter(Mandatory)][string] $Path)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/Tools.psm1"

function Format-ParameterTable([pscustomobject[]] $Parameters) {
    '| Parameter | Type | |', '|---|---|---|'
    $Parameters.ForEach{ "| ``-$($_.Name)`` | $($_.Type) | $(Format-Markdown $_.Description) |" }
    ''
}

$all = & "$PSScriptRoot/Get-CmdletDocumentation.ps1"
$page = & {
    '<!-- Written by `./build.ps1 Docs` from the comments in src/Cislunar.PowerShell. Edit those. -->'
    '# Cmdlets', ''
    '`Get-Help` has the same text. [Conventions](conventions.md) covers units, epochs, objects and limits.', ''
    '| Cmdlet | |', '|---|---|'
    $all.ForEach{ "| [$($_.Cmdlet)](#$($_.Cmdlet.Name.ToLowerInvariant())) | $(Format-Markdown $_.Synopsis) |" }
    ''
    foreach ($help in $all) {
        "## $($help.Cmdlet)", '', (Format-Markdown $help.Synopsis), ''
        $help.Description.ForEach{ (Format-Markdown $_), '' }
        $shared, $own = $help.Parameters.Where({ $_.IsShared }, 'Split')
        if ($own) { Format-ParameterTable $own }
        if ($shared) { ('[Shared parameters](#shared-parameters): `-' + ($shared.Name -join '`, `-') + '`.'), '' }
        $help.Examples.ForEach{ (Format-Markdown $_.Purpose), '', '```powershell', $_.Code, '```', '' }
    }
    '## Shared parameters', ''
    Format-ParameterTable ($all.Parameters.Where{ $_.IsShared } | Sort-Object Name, Description -Unique)
}
[IO.File]::WriteAllText($Path, ($page -join "`n"))
