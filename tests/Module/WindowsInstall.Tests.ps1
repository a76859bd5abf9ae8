BeforeAll { . "$PSScriptRoot/Setup.ps1" }

# Windows takes the module folder from the user's profile, which a test cannot redirect. So these run only where
# CISLUNAR_TEST_SCRATCH_PROFILE says that the profile is nobody's own.
Describe 'Installing, which needs Windows with a scratch profile' -Skip:(-not ($IsWindows -and $env:CISLUNAR_TEST_SCRATCH_PROFILE)) {
    BeforeAll {
        $installed = Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell' 'Modules' 'Cislunar'
        $install = "Import-Module '$Root/build/Tools.psm1'; & '$Root/build/Install.ps1'"

        function Invoke-Script([string] $Script) {
            Invoke-FreshPowerShell '-Command', "`$ErrorActionPreference = 'Stop'; Set-Location '$TestDrive'; $Script"
        }

        function Assert-Installed {
            $where, $rows = Invoke-Script {
                (Import-Module Cislunar -PassThru).ModuleBase
                $rows = Get-OrbitPreset ELFO | Invoke-MonteCarlo | Test-HenzeZirkler
                $rows.Count
                $null = $rows | Export-OrbitPlot -Path figure.png -Force
            }
            $where | Should -BeLike "$installed*"
            $rows | Should -Be 202
            (Get-Item "$TestDrive/figure.png").Length | Should -BeGreaterThan 10000
        }
    }
    BeforeEach { if (Test-Path -LiteralPath $installed) { Remove-Item -LiteralPath $installed -Recurse -Force } }

    It 'from the package with PSResourceGet gives a module that runs the main pipeline and draws it' {
        $packages = New-Item -ItemType Directory "$TestDrive/packages"
        Invoke-Script "Compress-PSResource '$(Split-Path $Manifest)' '$packages'"
        Invoke-Script ("Register-PSResourceRepository CislunarTest '$packages' -Trusted -Force; " +
            'Install-PSResource Cislunar -Repository CislunarTest')
        Assert-Installed
    }

    It 'twice with the task Install does so too' {
        $null = Invoke-Script "$install; $install"
        Assert-Installed
    }
}
