# Runs the tests in PowerShell and .NET for Windows, under Wine. docs/platforms.md says what that shows, and what it does not.
param([SupportsWildcards()][string] $Name = '*')

Import-Module "$PSScriptRoot/Testing.psm1"
Import-Module "$PSScriptRoot/Emulation.psm1"
$folder = Join-Path $Root 'artifacts' 'windows'

Install-DebianPackages 'wine', 'wine64', 'bsdutils'
Build-UnitTests
$runtime = Install-Runtime win-x64 "$folder/dotnet"

function ConvertTo-WindowsPath([string] $Path) { $Path.StartsWith('/') ? "Z:$($Path.Replace('/', '\'))" : $Path }

$environment = @(
    # Wine links the profile's Documents to the home folder, and a test installs the module there.
    "HOME=$(New-Item -ItemType Directory -Force "$folder/home")"
    "WINEPREFIX=$folder/prefix"
    'WINEDEBUG=-all'
    'WINEDLLOVERRIDES=mscoree=b;mshtml='
    "DOTNET_ROOT=$(ConvertTo-WindowsPath "$folder/dotnet")"
    'DOTNET_EnableWriteXorExecute=0'
    'PSModulePath='
    'CISLUNAR_TEST_SLURM='
    'CISLUNAR_TEST_SCRATCH_PROFILE=1'
    'NO_COLOR=1'
    if ($env:CISLUNAR_REAL_FILES) { "CISLUNAR_REAL_FILES=$(ConvertTo-WindowsPath (Convert-Path -LiteralPath $env:CISLUNAR_REAL_FILES))" }
)

# PowerShell needs a console, which `script` gives it. The output goes round that console, which would wrap it at 80 columns.
# The time limit turns a hang into a failure.
function Invoke-Wine([string[]] $Arguments) {
    $words = $Arguments.ForEach{ "'$((ConvertTo-WindowsPath $_).Replace("'", "'\''"))'" }
    $inConsole = 'SHELL=/bin/sh timeout --foreground 1h script -qec "$0" /dev/null 3>&1 >/dev/null </dev/null'
    env @environment sh -c $inConsole "wine $words >&3 2>&3" | Where-Object { $_ -notlike 'wine: Read access denied for device*' }
    if ($LASTEXITCODE) { throw "$($Arguments[0]) failed under Wine with exit code $LASTEXITCODE." }
}

# .NET refuses the version of Windows that Wine starts with. Without mscoree, Wine does not ask to download Mono.
env @environment 'WINEDLLOVERRIDES=mscoree=;mshtml=' winecfg -v win10

$unitTestHost = New-Launcher $runtime.AppHost $UnitTests "$folder/tests.exe"

# Of xunit, what meets the file system, the fonts or the system's mathematics. The whole suite is too slow under Wine.
$tests = @{
    Unit       = 'Cluster', 'Plots', 'Text', 'Files.AtomicFile', 'Files.Ensembles', 'Files.Export', 'Files.OrbitFile', 'Files.PackedFile',
        'Files.RealFile', 'Files.Spk.SpkStates', 'Numerics', 'Time', 'Frames', 'Orbits', 'Integration', 'Statistics', 'Propagation'
    Module     = '*'
    Xunit      = { Invoke-Wine (@($unitTestHost) + $args) }
    PowerShell = { Invoke-Wine (@("$($runtime.PowerShell)/win/pwsh.exe") + $args) }
}
Invoke-EmulatedTests @tests -Name $Name -Results "$folder/test-results"
exit $LASTEXITCODE
