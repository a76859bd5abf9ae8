BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    $orbit = Get-OrbitPreset ELFO
    $path = $orbit | Invoke-Propagation -Duration 0.5 -Steps 8
    $ensembles = $orbit | Invoke-MonteCarlo -SampleCount 60 -Steps 3
    $rows = $ensembles | Test-HenzeZirkler -WarningAction Ignore
    $differences = $orbit | Invoke-Propagation -Duration 0.5 -Steps 8 -Formulation Cartesian | Compare-Trajectory $path
    $perilunes = $orbit | Find-OrbitEvent Periapsis -Duration 0.5 -SampleCount 30
    $graze = New-OrbitState '2027-01-01' Moon -30000, 4350, 1000 1, 0, 0 -Name Graze -PositionSigma 100 -VelocitySigma 0.003 -Duration 0.6
    $passes = $graze | Find-OrbitEvent Periapsis, Impact -SampleCount 60 -WarningAction Ignore
    $impacts = $passes.Where{ $_.Event -eq 'Impact' }

    function Get-Drawing($Data, $Parameters = @{}) {
        $file = Join-Path $TestDrive "$(New-Guid).svg"
        $Data | Export-OrbitPlot -Path $file @Parameters -ErrorAction Stop
        ([xml](Get-Content -LiteralPath $file -Raw)).svg
    }

    function Get-Lettering($Drawing) { $Drawing.GetElementsByTagName('text').InnerText }
}

Describe 'Export-OrbitPlot' {
    BeforeEach { Push-Location (New-Item -ItemType Directory (Join-Path $TestDrive (New-Guid))) }
    AfterEach { Pop-Location }

    It 'draws <Title> from <Source>, and the same after a trip through CSV' -ForEach @(
        @{ Source = 'states'; Data = { $path }; Title = 'trajectory' }
        @{ Source = 'elements'; Data = { $path | ConvertTo-MGeqoe }; Title = 'M-GEqOE' }
        @{ Source = 'Keplerian elements'; Data = { $path | ConvertTo-Keplerian }; Title = 'trajectory' }
        @{ Source = 'differences'; Data = { $differences }; Title = 'difference from the reference' }
        @{ Source = 'test rows'; Data = { $rows }; Title = 'Henze' }
        @{ Source = 'dispersions'; Data = { $ensembles | Measure-Dispersion }; Title = 'how far off' }
        @{ Source = 'the events of samples'; Data = { $perilunes }; Title = 'histogram of Altitude' }
        @{ Source = 'Gaussians'; Data = { $orbit | Invoke-CovariancePropagation -Duration 0.5 -Steps 4 }; Title = 'trajectory' }
    ) {
        $direct = Get-Drawing (& $Data)
        $direct.title | Should -BeLike "ELFO: $Title*"
        Get-Lettering (Get-Drawing (& $Data | ConvertTo-Csv | ConvertFrom-Csv)) | Should -Be (Get-Lettering $direct)
    }

    It 'draws the samples of a flyby as <Title>, also from CSV' -ForEach @(
        @{ Data = { $passes }; Title = 'B-plane' }
        @{ Data = { $impacts }; Title = 'impact footprint' }
    ) {
        $direct = Get-Drawing (& $Data)
        $direct.title | Should -Be "Graze: $Title"
        Get-Lettering (Get-Drawing (& $Data | ConvertTo-Csv | ConvertFrom-Csv)) | Should -Be (Get-Lettering $direct)
    }

    It 'keeps the samples that hit on the B-plane, and lets R grow downward' {
        $lettering = Get-Lettering (Get-Drawing $passes)
        $lettering | Should -Contain "Impact: $($impacts.Count)"
        $lettering | Should -Contain "Graze, periapsis: $(60 - $impacts.Count)"

        # The numbers of an upright axis are set from the bottom up, just before its name.
        $top = $lettering.IndexOf('B·R (km)') - 1
        $lettering[$top] | Should -BeLike '−*'
    }

    It 'keeps a footprint whole across longitude 0' {
        $points = 358, 359, 1, 2 | ForEach-Object { [pscustomobject]@{ LatitudeDegrees = 10; LongitudeDegrees = $_ } }
        "$(Get-Lettering (Get-Drawing $points))" | Should -Match '358(\.0)? .*359(\.0)? .*0(\.0)? .*1(\.0)? .*2(\.0)? East longitude'
    }

    It 'counts a property of any rows, and says how many have none' {
        $drawing = Get-Drawing ('Mass,Part', '1,a', '2.5,b', ',c' | ConvertFrom-Csv) @{ Property = 'mass' }
        $drawing.title | Should -BeExactly 'Histogram of Mass'
        $drawing.desc | Should -Match '^2 values.*Another 1 '
    }

    It 'draws the events of one path as a trajectory, and never joins those of many samples' {
        (Get-Drawing ($orbit | Find-OrbitEvent Periapsis, Apoapsis -Duration 1)).title | Should -BeLike '*trajectory*'
        $lettering = Get-Lettering (Get-Drawing $perilunes @{ Kind = 'Trajectory' })
        $lettering | Should -Contain 'Periapsis'
        $lettering | Should -Not -Contain 'Start'
    }

    It 'states the magnification of a cloud even with no caption, and shows a close-up at the time asked for' {
        $lettering = Get-Lettering (Get-Drawing $ensembles @{ Kind = 'Trajectory'; Title = ''; ElapsedDays = 1.2 })
        ($lettering -like 'Samples magnified ×*').Count | Should -Be 1
        $lettering | Should -Contain 'From the nominal, at day 1'
        $lettering -match 'trajectory|Bodies' | Should -BeNullOrEmpty
    }

    It 'shows the impact probability only if a sample hits' {
        $hits = $graze | Invoke-MonteCarlo -SampleCount 60 -Steps 4 -WarningAction Ignore | Measure-Dispersion -WarningAction Ignore
        Get-Lettering (Get-Drawing $hits) | Should -Contain 'Impact probability (%)'
        Get-Lettering (Get-Drawing ($ensembles | Measure-Dispersion)) | Should -Not -Contain 'Impact probability (%)'
    }

    It 'writes <Width> by <Height> pixels in each format, under the title given' -ForEach @(
        @{ Width = 480; Height = 400 }
        @{ Width = 2000; Height = 1200 }
    ) {
        $size = @{ Width = $Width; Height = $Height; Title = 'Figure 2' }
        $drawing = Get-Drawing $rows $size
        $drawing.width, $drawing.height, (Get-Lettering $drawing)[0] | Should -Be $Width, $Height, 'Figure 2'
        'a.png', 'a.pdf' | ForEach-Object { $rows | Export-OrbitPlot $_ @size }
        $header = Get-Content a.png -AsByteStream -TotalCount 24
        (256 * $header[18] + $header[19]), (256 * $header[22] + $header[23]) | Should -Be $Width, $Height
        Get-Content a.pdf -Raw | Should -Match "(?s)^%PDF.*MediaBox \[0 0 $(0.75 * $Width) $(0.75 * $Height)\]"
    }

    It 'sets both formulations in <_>, from a bare state and from its trajectory' -ForEach 'Trajectory', 'Elements', 'Error' {
        $bare = Get-Lettering (Get-Drawing $orbit @{ Kind = $_; Duration = 0.5 })
        "$bare" | Should -Match 'MGeqoe.*Cartesian'
        Get-Lettering (Get-Drawing $path @{ Kind = $_ }) | Should -Be $bare
    }

    It 'takes -Until as it takes -Duration, and warns of either beside a trajectory' {
        $sample = $ensembles[0] | Get-EnsembleSample 3
        $byEnd = Get-Lettering (Get-Drawing $sample @{ Until = $sample.Epoch + '12h' })
        $byEnd | Should -Be (Get-Lettering (Get-Drawing $sample @{ Duration = 0.5 }))
        "$((Split-Streams { Get-Drawing $path @{ Duration = 9 } }).Warnings)" | Should -BeLike '*span is not used*'
    }

    It 'warns of a time that the kind has no use for' {
        $measured = $ensembles | Measure-Dispersion
        "$((Split-Streams { Get-Drawing $measured @{ ElapsedDays = 1 } }).Warnings)" | Should -BeLike '*days are not used*'
        (Split-Streams { Get-Drawing $ensembles @{ ElapsedDays = 1 } }).Warnings | Should -BeNullOrEmpty
    }

    It 'draws states as they came when the force model does not give them' {
        $moved = $path | ConvertTo-Csv | ConvertFrom-Csv
        $moved[4].X = 5000
        (Get-Drawing $moved).desc | Should -Match 'Straight lines'
        (Split-Streams { $moved | Export-OrbitPlot a.png -Kind Error }).ErrorIds | Should -Be 'NotReproducible'
    }

    It 'compares two trajectories of one name with each other' {
        (Get-Drawing ($path + $path) @{ Kind = 'Error' }).desc | Should -Match 'identical'
    }

    It 'draws the last of several ensembles with a warning, or the one asked for without' {
        $run = Split-Streams { Get-Drawing $ensembles }
        $run.Output[0].title | Should -BeLike 'ELFO at 3 days: pairs of coordinates'
        $run.Warnings.Count | Should -Be 1
        $run = Split-Streams { Get-Drawing $ensembles @{ Kind = 'EigenPairs'; ElapsedDays = 1.2 } }
        $run.Output[0].title | Should -BeLike 'ELFO at 1 days: pairs of principal components'
        $run.Warnings | Should -BeNullOrEmpty
    }

    It 'puts every sample in each of the fifteen panels of both triangles' {
        $clouds = (Get-Drawing $ensembles[1]).GetElementsByTagName('path').Where{ $_.'stroke-opacity' } | Group-Object stroke
        $clouds.ForEach{ "$($_.Name) $([regex]::Count($_.Group.d, 'M'))" } | Should -Be "#0072B2 $(15 * 60)", "#E67E00 $(15 * 60)"
    }

    It 'leaves a triangle empty, and says so, where its coordinates do not exist' {
        $escape = New-OrbitState '2027-01-01' Moon 5000, 0, 0 0, 2, 0.5 -PositionSigma 1 -VelocitySigma 1e-5 -Duration 1h
        $run = Split-Streams { Get-Drawing ($escape | Invoke-MonteCarlo -SampleCount 50 -Steps 1)[1] @{ Coordinates = 'Geqoe' } }
        $run.Warnings.Count | Should -Be 1
        (Get-Lettering $run.Output[0]) -like '* triangle)' | Should -Be 'Cartesian (lower triangle)'
    }

    It 'keeps the name <_> as text' -ForEach '<script>&"', '嫦娥 ]]>' {
        $drawing = Get-Drawing (New-OrbitState $orbit.Epoch Moon 5000, 0, 0 0, 1, 0.2 -Name $_ -Duration 1h)
        $drawing.title | Should -BeExactly "${_}: trajectory about the Moon"
        $drawing.GetElementsByTagName('script').Count | Should -Be 0
    }

    It 'writes the same bytes in a culture with decimal commas' {
        $rows | Export-OrbitPlot a.png
        $before = [cultureinfo]::CurrentCulture
        try { [cultureinfo]::CurrentCulture = 'de-DE'; $rows | Export-OrbitPlot b.png; $german = Get-Drawing $rows }
        finally { [cultureinfo]::CurrentCulture = $before }
        (Get-FileHash b.png).Hash | Should -Be (Get-FileHash a.png).Hash
        $german.OuterXml -replace 'cl_\w+' | Should -BeExactly ((Get-Drawing $rows).OuterXml -replace 'cl_\w+')
    }

    It 'refuses with <Id>, and leaves no file' -ForEach @(
        @{ Id = 'NoInput'; Run = { @() | Export-OrbitPlot a.png } }
        @{ Id = 'WrongInputKind'; Run = { 1..5 | Export-OrbitPlot a.png } }
        @{ Id = 'WrongInputKind'; Run = { $null | Export-OrbitPlot a.png } }
        @{ Id = 'WrongInputKind'; Run = { $ensembles | Export-OrbitPlot a.png -Kind Normality } }
        @{ Id = 'UnknownKind'; Run = { $rows | Export-OrbitPlot a.png -Kind Pie } }
        @{ Id = 'UnknownFormat'; Run = { $rows | Export-OrbitPlot a.jpg } }
        @{ Id = 'InvalidSize'; Run = { $rows | Export-OrbitPlot a.png -Width 0 } }
        @{ Id = 'InvalidSize'; Run = { $rows | Export-OrbitPlot a.png -Height 100000 } }
        @{ Id = 'InvalidSize'; Run = { $path | Export-OrbitPlot a.png -Height 200 } }
        @{ Id = 'MissingProperty'; Run = { $rows | Export-OrbitPlot a.png -Kind Histogram } }
        @{ Id = 'MissingProperty'; Run = { $rows | Export-OrbitPlot a.png -Property Height } }
        @{ Id = 'NotANumber'; Run = { $rows | Export-OrbitPlot a.png -Property Coordinates } }
        @{ Id = 'ConflictingParameters'; Run = { $rows | Export-OrbitPlot a.png -Kind Normality -Property PValue } }
        @{ Id = 'NothingToDraw'; Run = { $perilunes | Export-OrbitPlot a.png -Property BT } }
        @{ Id = 'NothingToDraw'; Run = { $perilunes | Export-OrbitPlot a.png -Kind BPlane } }
        @{ Id = 'NothingToDraw'; Run = { $perilunes | Export-OrbitPlot a.png -Kind Footprint } }
        @{ Id = 'FolderNotFound'; Run = { $rows | Export-OrbitPlot missing/a.png } }
        @{ Id = 'NoDuration'; Run = { $path[0] | Export-OrbitPlot a.png } }
        @{ Id = 'TooManyOrbits'; Run = { @($orbit) * 9 | Export-OrbitPlot a.png } }
        @{ Id = 'TooFewSamples'; Run = { ($orbit | Invoke-MonteCarlo -SampleCount 3 -Steps 1)[0] | Export-OrbitPlot a.png } }
    ) {
        (Split-Streams $Run).ErrorIds | Should -Be $Id
        Get-ChildItem -Force | Should -BeNullOrEmpty
    }

    It "replaces a file at PowerShell's location only with -Force, and never with -WhatIf" {
        Set-Content a.png 'old'
        (Split-Streams { $rows | Export-OrbitPlot a.png }).ErrorIds | Should -Be 'FileExists'
        $rows | Export-OrbitPlot a.png -Force -WhatIf
        Get-Content a.png | Should -Be 'old'
        $rows | Export-OrbitPlot a.png -Force
        Get-Content a.png -AsByteStream -TotalCount 4 | Should -Be 0x89, 0x50, 0x4E, 0x47
    }
}

Describe 'The drawing libraries' {
    It 'stay out of the default context' {
        $null = Get-Drawing $rows
        [Runtime.Loader.AssemblyLoadContext]::Default.Assemblies.FullName -match 'Skia|ScottPlot|Plots' | Should -BeNullOrEmpty
    }

    It 'draw the same image with no font configuration, and with another SkiaSharp loaded first' {
        $script = {
            $env:FONTCONFIG_FILE = $env:FONTCONFIG_PATH = Join-Path $args[1] 'absent'
            $name = [Reflection.AssemblyName]::new('SkiaSharp, Version=9.0.0.0')
            $other = [Reflection.Emit.PersistedAssemblyBuilder]::new($name, [object].Assembly, $null)
            $null = $other.DefineDynamicModule('SkiaSharp')
            $other.Save((Join-Path $args[1] 'SkiaSharp.dll'))
            $null = [Reflection.Assembly]::LoadFrom((Join-Path $args[1] 'SkiaSharp.dll'))
            Import-Module $args[0]
            Get-OrbitPreset ELFO | Export-OrbitPlot (Join-Path $args[1] 'bare.png') -Kind Elements -Duration 1h
        }
        Invoke-FreshPowerShell '-CommandWithArgs', "$script", $Manifest, $TestDrive
        $orbit | Export-OrbitPlot "$TestDrive/here.png" -Kind Elements -Duration 1h
        (Get-FileHash "$TestDrive/bare.png").Hash | Should -Be (Get-FileHash "$TestDrive/here.png").Hash
    }

    It 'ship for five platforms, in a module of under 80 MB' {
        $files = Get-ChildItem (Split-Path $Manifest) -Recurse -File
        $files.Where{ $_.BaseName -eq 'libSkiaSharp' }.Directory.Name | Sort-Object |
            Should -Be 'linux-arm64', 'linux-x64', 'osx', 'win-arm64', 'win-x64'
        ($files | Measure-Object Length -Sum).Sum | Should -BeLessThan 80e6
    }
}
