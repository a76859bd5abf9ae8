<#
.SYNOPSIS
Turns the short view definitions of module/views into PowerShell's format file.

.DESCRIPTION
A definition has a Type, its Columns, and optionally a GroupBy expression and AsList. A column is 'Property Width [Format]', and its
heading is the property's name. Columns with a format other than an epoch's are numbers, and align right. Nothing is cut: a number in
an F format gives up decimals to fit, and text wraps.

A definition of plain values has Across and Cell instead: how many go on a line, and the format of each.
#>
param([Parameter(Mandatory)][string] $Views, [Parameter(Mandatory)][string] $Path)

function ConvertTo-ScriptXml([string] $Script) { "<ScriptBlock>$([Security.SecurityElement]::Escape($Script))</ScriptBlock>" }

function ConvertTo-CellXml([hashtable] $Column) {
    if ($Column.Property -eq 'Epoch' -or $Column.Format -notmatch '^F(?<Decimals>\d+)$') {
        $format = $Column.Format ? "<FormatString>{0:$($Column.Format)}</FormatString>" : ''
        return "<PropertyName>$($Column.Property)</PropertyName>$format"
    }

    # A place is kept for the sign, so that numbers of one size have the same decimals.
    $formats = @(([int] $Matches.Decimals..0).ForEach{ "F$_" }; '0.000e0', '0.00e0', '0.0e0', '0e0') |
        Join-String -SingleQuote -Separator ', '
    ConvertTo-ScriptXml ("`$value = `$_.$($Column.Property); if (`$null -eq `$value) { return }; " +
        "foreach (`$format in $formats) { `$text = `$value.ToString(`$format); " +
        "if (`$text.Length + (`$value -ge 0) -le $($Column.Width)) { break } }; `$text")
}

function ConvertTo-ControlXml([hashtable] $View) {
    if ($View.Across) {
        $item = "<WideEntry><WideItem>$(ConvertTo-ScriptXml "'$($View.Cell)' -f `$_")</WideItem></WideEntry>"
        return "<WideControl><ColumnNumber>$($View.Across)</ColumnNumber><WideEntries>$item</WideEntries></WideControl>"
    }
    $columns = foreach ($column in $View.Columns) {
        if ($column -notmatch '^(?<Property>\w+) (?<Width>\d+)( (?<Format>\S+))?$') {
            throw "The view of $($View.Type) has a malformed column: $column"
        }
        $Matches.Clone()
    }
    if ($View.AsList) {
        $items = $columns.ForEach{ "<ListItem><Label>$($_.Property)</Label>$(ConvertTo-CellXml $_)</ListItem>" }
        return "<ListControl><ListEntries><ListEntry><ListItems>$items</ListItems></ListEntry></ListEntries></ListControl>"
    }

    $headers = foreach ($column in $columns) {
        $alignment = $column.Format -and $column.Property -ne 'Epoch' ? 'Right' : 'Left'
        "<TableColumnHeader><Label>$($column.Property)</Label><Width>$($column.Width)</Width>"
        "<Alignment>$alignment</Alignment></TableColumnHeader>"
    }
    $items = $columns.ForEach{ "<TableColumnItem>$(ConvertTo-CellXml $_)</TableColumnItem>" }
    "<TableControl><TableHeaders>$headers</TableHeaders><TableRowEntries>"
    "<TableRowEntry><Wrap/><TableColumnItems>$items</TableColumnItems></TableRowEntry></TableRowEntries></TableControl>"
}

$xml = foreach ($file in Get-ChildItem -LiteralPath $Views -Filter '*.psd1') {
    $view = Import-PowerShellDataFile -LiteralPath $file
    "<View><Name>$($view.Type)</Name><ViewSelectedBy><TypeName>$($view.Type)</TypeName></ViewSelectedBy>"
    if ($view.GroupBy) { "<GroupBy>$(ConvertTo-ScriptXml $view.GroupBy)<Label>Orbit</Label></GroupBy>" }
    ConvertTo-ControlXml $view
    '</View>'
}
Set-Content -LiteralPath $Path "<Configuration><ViewDefinitions>$($xml -join "`n")</ViewDefinitions></Configuration>"
