# What the benchmarks share.
Import-Module "$PSScriptRoot/../../build/Tools.psm1" -Global

function Get-Median([double[]] $Values) {
    $sorted = @($Values | Sort-Object)
    ($sorted[[Math]::Floor(($sorted.Count - 1) / 2)] + $sorted[[Math]::Floor($sorted.Count / 2)]) / 2
}

function Measure-Seconds([scriptblock] $Work) {
    $ProgressPreference = 'SilentlyContinue'
    $watch = [Diagnostics.Stopwatch]::StartNew()
    & $Work | Out-Null
    $watch.Elapsed.TotalSeconds
}

# The median of several ratios of the first time to the second, each pair measured back to back after a warming run.
function Measure-Ratio([scriptblock] $First, [scriptblock] $Second, [int] $Rounds = 5) {
    $null = (Measure-Seconds $First), (Measure-Seconds $Second)
    Get-Median (1..$Rounds).ForEach{ (Measure-Seconds $First) / (Measure-Seconds $Second) }
}

# A lunar orbit 200 km high, which is eclipsed in every revolution.
function New-LowOrbit([double] $Days) {
    New-OrbitState 2027-01-01 Moon -SemiMajorAxis 1937.4 -Eccentricity 0.01 -InclinationDegrees 30 -Name Low -Duration $Days `
        -PositionSigma 0.1 -VelocitySigma 1e-5
}

# The path of a C++ program of this folder, freshly compiled.
function Build-Baseline([string] $Name) {
    $program = Join-Path $Root 'artifacts' $Name
    if (-not (Get-Command g++ -ErrorAction Ignore)) { throw 'The baseline needs g++ and Boost. On Debian: apt-get install g++ libboost-dev' }
    g++ -std=c++20 -O3 -march=native -ffast-math -fopenmp "$PSScriptRoot/$Name.cpp" -o $program -lm
    if ($LASTEXITCODE) { throw 'The baseline did not compile. It needs Boost. On Debian: apt-get install libboost-dev' }
    $program
}

function Get-ProcessorName {
    $name = $IsLinux ? ((Get-Content /proc/cpuinfo) -match '^model name' | Select-Object -First 1) -replace '.*: ' :
        $IsMacOS ? (sysctl -n machdep.cpu.brand_string) : $env:PROCESSOR_IDENTIFIER
    $bits = [Runtime.Intrinsics.X86.Avx512F]::IsSupported ? 512 : [Runtime.Intrinsics.Vector256]::IsHardwareAccelerated ? 256 : 128
    "$name, $([Environment]::ProcessorCount) cores, $bits-bit vectors"
}
