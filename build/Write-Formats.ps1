<#
.SYNOPSIS
Turns the short view definitions of module/views into PowerShell's format file.

.DESCRIPTION
A definition has a Type, its Columns and optionally a GroupBy expression. A column is 'Property Width [Format] [as Label]'.
Columns with a format other than an epoch's are numbers, and align right.
#>
param([Parameter(Mandatory)][string] $Views, [Parameter(Mandatory)][string] $Path)

function ConvertTo-ViewXml([hashtable] $View) {
    $columns = foreach ($column in $View.Columns) {
        if ($column -notmatch '^(?<Property>\w+) (?<Width>\d+)( (?!as )(?<Format>\S+))?( as (?<Label>.+))?$') {
            throw "The view of $($View.Type) has a malformed column: $column"
        }
        $Matches.Clone()
    }
    $headers = foreach ($column in $columns) {
        $alignment = $column.Format -and $column.Property -ne 'Epoch' ? 'Right' : 'Left'
        "<TableColumnHeader><Label>$($column.Label ?? $column.Property)</Label><Width>$($column.Width)</Width>"
        "<Alignment>$alignment</Alignment></TableColumnHeader>"
    }
    $items = foreach ($column in $columns) {
        $format = $column.Format ? "<FormatString>{0:$($column.Format)}</FormatString>" : ''
        "<TableColumnItem><PropertyName>$($column.Property)</PropertyName>$format</TableColumnItem>"
    }

    "<View><Name>$($View.Type)</Name><ViewSelectedBy><TypeName>$($View.Type)</TypeName></ViewSelectedBy>"
    if ($View.GroupBy) {
        "<GroupBy><ScriptBlock>$([Security.SecurityElement]::Escape($View.GroupBy))</ScriptBlock><Label>Orbit</Label></GroupBy>"
    }
    "<TableControl><TableHeaders>$headers</TableHeaders>"
    "<TableRowEntries><TableRowEntry><TableColumnItems>$items</TableColumnItems></TableRowEntry></TableRowEntries></TableControl></View>"
}

$xml = Get-ChildItem -LiteralPath $Views -Filter '*.psd1' | ForEach-Object { ConvertTo-ViewXml (Import-PowerShellDataFile -LiteralPath $_) }
Set-Content -LiteralPath $Path "<Configuration><ViewDefinitions>$($xml -join "`n")</ViewDefinitions></Configuration>"
