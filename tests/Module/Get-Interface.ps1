# One line for each thing that a user's script can come to depend on.
. "$PSScriptRoot/Setup.ps1"

$common = [Management.Automation.PSCmdlet]::CommonParameters
$cmdlets = Get-Command -Module Cislunar
& {
    foreach ($cmdlet in $cmdlets) {
        foreach ($set in $cmdlet.ParameterSets) {
            "$cmdlet runs with only ($(($set.Parameters.Where{ $_.IsMandatory }.Name | Sort-Object) -join ', '))"
            foreach ($parameter in $set.Parameters.Where{ $_.Name -notin $common }) {
                $name = "$cmdlet -$($parameter.Name)"
                "$name takes $($parameter.ParameterType)"
                $parameter.Aliases.ForEach{ "$name is also -$_" }
                if ($parameter.Position -ge 0) { "$name is at position $($parameter.Position)" }
                if ($parameter.ValueFromPipeline -or $parameter.ValueFromPipelineByPropertyName) { "$name comes from the pipeline" }
            }
        }
        $cmdlet.OutputType.ForEach{ "$cmdlet gives $($_.Name)" }
    }
    foreach ($type in Get-OutputType) {
        $type.GetProperties('Public, Instance').ForEach{ "$type.$($_.Name) is $($_.PropertyType)" }
    }
    [Cislunar.CislunarException].Assembly.GetType('Cislunar.ErrorId').GetFields().ForEach{ "Error $($_.GetValue($null).Id)" }
    (Get-Command (Join-Path $Root 'build.ps1')).Parameters.Task.Attributes.ValidValues.ForEach{ "build.ps1 $_" }
} | Where-Object { $_ } | Sort-Object -Unique -Culture ''
