# Runs a part of the tests in .NET for Linux on Arm64, under QEMU. docs/platforms.md says what that shows, and what it does not.
param([SupportsWildcards()][string] $Name = '*')

Import-Module "$PSScriptRoot/Testing.psm1"
Import-Module "$PSScriptRoot/Emulation.psm1"
$folder = Join-Path $Root 'artifacts' 'arm64'

# Unpacks Debian's libraries for Arm64. Its cross packages lack OpenSSL, which .NET hashes with. The system's apt is left as it is.
function Install-Libraries([string] $Path) {
    $PSNativeCommandUseErrorActionPreference = $true
    $apt = New-Item -ItemType Directory -Force "$folder/apt"
    $null = New-Item -ItemType Directory -Force "$apt/lists/partial"
    $options = 'APT::Architecture=arm64', 'APT::Architectures=arm64', "APT::Sandbox::User=$([Environment]::UserName)",
        "Dir::State::Lists=$apt/lists", 'Dir::State::status=/dev/null', "Dir::Cache=$apt" | ForEach-Object { '-o', $_ }
    apt-get @options update -qq
    env --chdir $apt apt-get @options download -qq libc6 libgcc-s1 libstdc++6 libssl3
    (Get-ChildItem -LiteralPath $apt -Filter '*.deb').ForEach{ dpkg-deb --extract $_.FullName "$apt/unpacked" }
    Move-Item -LiteralPath "$apt/unpacked" -Destination $Path
    Remove-Item -LiteralPath $apt -Recurse -Force
}

Install-DebianPackages 'qemu-user-static'
if (-not (Test-Path -LiteralPath "$folder/libraries")) { Install-Libraries "$folder/libraries" }
Build-UnitTests
$runtime = Install-Runtime linux-arm64 "$folder/dotnet"

function Invoke-Qemu([string[]] $Arguments) {
    $environment = "DOTNET_ROOT=$folder/dotnet", 'DOTNET_EnableWriteXorExecute=0', 'DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1'
    env @environment timeout --foreground 1h qemu-aarch64-static -L "$folder/libraries" @Arguments
    if ($LASTEXITCODE) { throw "$($Arguments[0]) failed under QEMU with exit code $LASTEXITCODE." }
}

$unitTestHost = New-Launcher $runtime.AppHost $UnitTests "$folder/tests"
$powerShell = New-Launcher $runtime.AppHost "$($runtime.PowerShell)/unix/pwsh.dll" "$folder/pwsh"

# A small part, since QEMU works out each vector instruction in software. None starts another PowerShell, which it could not run.
$tests = @{
    Unit       = 'Numerics', 'Time', 'Frames', 'Orbits', 'Integration', 'Forces.HarmonicSeries', 'Forces.Shadow', 'Statistics',
        'Propagation.Propagator', 'Propagation.EnsemblePropagator', 'Propagation.ExecutionError', 'Propagation.Events.OrbitEvents',
        'Scheduling', 'Uncertainty.CaseId', 'Uncertainty.CovariancePropagator', 'Conjunctions.ConjunctionSearch'
    Module     = 'Platform', 'EnsembleFiles'
    Xunit      = { Invoke-Qemu (@($unitTestHost) + $args) }
    PowerShell = { Invoke-Qemu (@($powerShell) + $args) }
}
Invoke-EmulatedTests @tests -Name $Name -Results "$folder/test-results"
exit $LASTEXITCODE
