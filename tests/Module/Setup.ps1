# Every test file dot-sources this in its BeforeAll.
$Root = Split-Path (Split-Path $PSScriptRoot)
$Manifest = Join-Path $Root 'out' 'Cislunar' 'Cislunar.psd1'
Import-Module $Manifest
Import-Module (Join-Path $Root 'build' 'Tools.psm1') -Function Get-PowerShellCommand, Invoke-FreshPowerShell

function Import-Reference($Name) { Import-Csv (Join-Path $Root 'tests' 'reference' $Name) }

# The path of a third party's file, which is not ours to ship. Where the folder is absent the test is skipped, or in CI fails.
function Get-RealFile($RelativePath) {
    $folder = $env:CISLUNAR_REAL_FILES ?? (Join-Path $Root '..' 'shared' 'data')
    if (-not (Test-Path $folder)) {
        if ($env:CI -and $env:CI -ne 'false') {
            throw "The folder of real files, '$folder', is absent, and CI may not skip this test; set CISLUNAR_REAL_FILES."
        }
        Set-ItResult -Skipped -Because 'the folder of real files is absent; set CISLUNAR_REAL_FILES'
    }
    Join-Path $folder $RelativePath
}

# Runs a pipeline, and sorts what it wrote into Output, Warnings, Errors and the errors' ids.
function Split-Streams([scriptblock] $Pipeline) {
    $ErrorActionPreference = 'Continue'
    $all = @(& $Pipeline 2>&1 3>&1)
    $errors = @($all.Where{ $_ -is [Management.Automation.ErrorRecord] })
    [pscustomobject]@{
        Output   = @($all.Where{ $_ -isnot [Management.Automation.ErrorRecord] -and $_ -isnot [Management.Automation.WarningRecord] })
        Warnings = @($all.Where{ $_ -is [Management.Automation.WarningRecord] })
        Errors   = $errors
        ErrorIds = @($errors.ForEach{ $_.FullyQualifiedErrorId.Split(',')[0] })
    }
}

# What the cmdlets give, and the objects inside those that have views of their own.
function Get-OutputType {
    @((Get-Command -Module Cislunar).OutputType.Type).Where{ $_.Namespace -like 'Cislunar*' } +
        [Cislunar.Time.Epoch], [Cislunar.Estimation.ObservationResidual], [Cislunar.Uncertainty.MixtureComponent] | Select-Object -Unique
}

function Get-Distance($A, $B) {
    [Math]::Sqrt([Math]::Pow($A.X - $B.X, 2) + [Math]::Pow($A.Y - $B.Y, 2) + [Math]::Pow($A.Z - $B.Z, 2))
}
