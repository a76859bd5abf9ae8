@{
    RootModule           = 'Cislunar.PowerShell.dll'
    ModuleVersion        = '0.2.0'
    GUID                 = '1f52c00d-c56c-4f53-9bc8-6bca3052e26d'
    Author               = 'The Cislunar maintainers'
    Copyright            = '(c) 2026 The Cislunar maintainers. MIT licence.'
    Description          = 'Orbit and uncertainty propagation near the Earth and the Moon, and how long the uncertainty stays Gaussian.'
    PowerShellVersion    = '7.6'
    CompatiblePSEditions = @('Core')
    RequiredAssemblies   = @('Cislunar.PowerShell.dll') # The types file names a converter in it.
    FormatsToProcess     = @('Cislunar.Format.ps1xml')
    TypesToProcess       = @('Cislunar.Types.ps1xml')
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    CmdletsToExport      = @(
        'Compare-Trajectory'
        'Convert-OrbitState'
        'ConvertFrom-MGeqoe'
        'ConvertTo-Keplerian'
        'ConvertTo-MGeqoe'
        'Export-Ensemble'
        'Export-OrbitPlot'
        'Export-OrbitState'
        'Export-UncertaintyReport'
        'Find-Conjunction'
        'Find-GaussianHorizon'
        'Find-OrbitEvent'
        'Get-BodyState'
        'Get-EnsembleSample'
        'Get-OrbitPreset'
        'Get-PeriodicOrbit'
        'Get-SkyPosition'
        'Import-Conjunction'
        'Import-Ensemble'
        'Import-Observation'
        'Import-OrbitState'
        'Invoke-CovariancePropagation'
        'Invoke-MonteCarlo'
        'Invoke-OrbitFit'
        'Invoke-Propagation'
        'Measure-CollisionProbability'
        'Measure-Dispersion'
        'Measure-GaussianHorizon'
        'New-ForceModel'
        'New-Maneuver'
        'New-OrbitState'
        'New-Site'
        'Receive-MonteCarlo'
        'Submit-MonteCarlo'
        'Test-CovarianceRealism'
        'Test-HenzeZirkler'
    )
    PrivateData          = @{
        PSData = @{
            Tags       = @('Astrodynamics', 'Cislunar', 'Orbit', 'Uncertainty', 'MonteCarlo', 'CCSDS', 'Windows', 'Linux', 'MacOS')
            LicenseUri = 'https://opensource.org/license/mit'
        }
    }
}
