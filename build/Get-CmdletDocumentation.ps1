# Joins the built cmdlets' metadata with their XML comments, the one source of Get-Help and docs/cmdlets.md.
Import-Module "$PSScriptRoot/Tools.psm1"
Import-Module $Manifest

$comments = @{}
$file = Join-Path $Root 'artifacts/bin/Cislunar.PowerShell/release/Cislunar.PowerShell.xml'
([xml](Get-Content -LiteralPath $file -Raw)).doc.members.member.ForEach{ $comments[$_.name] = $_ }

function Get-Prose([Xml.XmlNode[]] $Nodes) { ($Nodes.InnerText -join ' ' -replace '\s+', ' ').Trim() }

function Get-Code([Xml.XmlNode] $Node) {
    $lines = $Node.InnerText -split '\r?\n' | Where-Object { $_.Trim() }
    $indent = ($lines | ForEach-Object { $_.Length - $_.TrimStart().Length } | Measure-Object -Minimum).Minimum
    $lines.ForEach{ $_.Substring($indent) } -join "`n"
}

function Get-TypeName([type] $Type) { ([Nullable]::GetUnderlyingType($Type) ?? $Type).Name }

foreach ($cmdlet in Get-Command -Module Cislunar -CommandType Cmdlet | Sort-Object Noun, Verb) {
    $comment = $comments["T:$($cmdlet.ImplementingType.FullName)"]
    $paragraphs = $comment.SelectNodes('remarks/para | remarks[not(para)]')
    $properties = $cmdlet.ImplementingType.GetProperties().Where{ $_.IsDefined([Management.Automation.ParameterAttribute], $true) }
    $shared = $cmdlet.ImplementingType.GetInterfaces().ForEach{ $_.GetProperties().Name }
    $parameters = foreach ($property in $properties) {
        [pscustomobject]@{
            Name        = $property.Name
            Type        = Get-TypeName $property.PropertyType
            Description = Get-Prose $comments["P:$($property.DeclaringType.FullName).$($property.Name)"].SelectNodes('summary')
            IsShared    = $property.Name -in $shared
            Metadata    = $cmdlet.Parameters[$property.Name]
        }
    }
    $examples = foreach ($example in $comment.SelectNodes('example')) {
        [pscustomobject]@{ Purpose = Get-Prose $example.SelectNodes('text()'); Code = Get-Code $example.SelectSingleNode('code') }
    }
    [pscustomobject]@{
        Cmdlet      = $cmdlet
        Synopsis    = Get-Prose $comment.SelectNodes('summary')
        Description = @($paragraphs.ForEach{ Get-Prose $_ })
        Parameters  = @($parameters)
        Examples    = @($examples)
    }
}
