# Writes the MAML file that Get-Help reads.
param([Parameter(Mandatory)][string] $Path)

$ErrorActionPreference = 'Stop'

function Format-Text([string] $Text) { [Security.SecurityElement]::Escape($Text) }

function Format-Paragraphs([string[]] $Texts) { $Texts.ForEach{ "<maml:para>$(Format-Text $_)</maml:para>" } }

function Format-Parameter([pscustomobject] $Parameter, [Management.Automation.ParameterSetMetadata] $Use) {
    $position = $Use.Position -ge 0 ? $Use.Position : 'named'
    $piped = $Use.ValueFromPipeline ? 'true (ByValue)' : ($Use.ValueFromPipelineByPropertyName ? 'true (ByPropertyName)' : 'false')
    $wildcards = [bool]$Parameter.Metadata.Attributes.Where{ $_ -is [SupportsWildcards] }
    $aliases = ($Parameter.Metadata.Aliases -join ', ') -replace '^$', 'none'
    "<command:parameter required='$("$($Use.IsMandatory)".ToLowerInvariant())' globbing='$("$wildcards".ToLowerInvariant())'"
    " pipelineInput='$piped' position='$position' aliases='$aliases'>"
    "<maml:name>$($Parameter.Name)</maml:name><maml:description>$(Format-Paragraphs $Parameter.Description)</maml:description>"
    if (-not $Parameter.Metadata.SwitchParameter) { "<command:parameterValue required='true'>$($Parameter.Type)</command:parameterValue>" }
    "<dev:type><maml:name>$($Parameter.Type)</maml:name></dev:type></command:parameter>"
}

function Format-Command([pscustomobject] $Help) {
    $cmdlet = $Help.Cmdlet
    "<command:command><command:details><command:name>$cmdlet</command:name>"
    "<command:verb>$($cmdlet.Verb)</command:verb><command:noun>$($cmdlet.Noun)</command:noun>"
    "<maml:description>$(Format-Paragraphs $Help.Synopsis)</maml:description></command:details>"
    "<maml:description>$(Format-Paragraphs $Help.Description)</maml:description><command:syntax>"
    foreach ($set in $cmdlet.ParameterSets.Name) {
        "<command:syntaxItem><maml:name>$cmdlet</maml:name>"
        foreach ($parameter in $Help.Parameters) {
            $use = $parameter.Metadata.ParameterSets[$set] ?? $parameter.Metadata.ParameterSets['__AllParameterSets']
            if ($use) { Format-Parameter $parameter $use }
        }
        '</command:syntaxItem>'
    }
    '</command:syntax><command:parameters>'
    $Help.Parameters.ForEach{ Format-Parameter $_ @($_.Metadata.ParameterSets.Values)[0] }
    '</command:parameters><command:returnValues>'
    $cmdlet.OutputType.ForEach{ "<command:returnValue><dev:type><maml:name>$($_.Name)</maml:name></dev:type></command:returnValue>" }
    '</command:returnValues><command:examples>'
    $number = 0
    foreach ($example in $Help.Examples) {
        "<command:example><maml:title>Example $((++$number)): $(Format-Text $example.Purpose)</maml:title>"
        "<dev:code>$(Format-Text $example.Code)</dev:code><dev:remarks><maml:para /></dev:remarks></command:example>"
    }
    '</command:examples></command:command>'
}

$commands = & "$PSScriptRoot/Get-CmdletDocumentation.ps1" | ForEach-Object { Format-Command $_ }
$schema = 'http://schemas.microsoft.com/maml'
Set-Content -LiteralPath $Path @"
<?xml version="1.0" encoding="utf-8"?>
<helpItems schema="maml" xmlns="http://msh" xmlns:maml="$schema/2004/10"
    xmlns:command="$schema/dev/command/2004/10" xmlns:dev="$schema/dev/2004/10">
$($commands -join "`n")
</helpItems>
"@
