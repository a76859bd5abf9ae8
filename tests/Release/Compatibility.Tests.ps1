BeforeAll {
    . "$PSScriptRoot/../Module/Setup.ps1"
    . "$PSScriptRoot/../Module/Installing.ps1"
    Import-Module "$Root/build/Release.psm1"
    $release, $version = (Get-ReleaseFolder), (Get-Module Cislunar).Version

    # What the SDK's package validation reports of a checkout's engine.
    function Find-ApiBreak($Checkout, $Baseline) {
        $properties = '-p:EnablePackageValidation=true', "-p:PackageValidationBaselinePath=$Baseline"
        $said = dotnet pack "$Checkout/src/Cislunar" --configuration Release --output "$TestDrive/$(New-Guid)" --nologo @properties
        if ($LASTEXITCODE) { $said }
    }
}

Describe 'The engine''s API' {
    It 'holds all of the last release''s' {
        Find-ApiBreak $Root "$release/out/Cislunar.Engine.$ReleaseVersion.nupkg" | Should -BeNullOrEmpty
    }

    It 'would be missed, were the last release to follow this one' {
        (Find-ApiBreak $release "$Root/out/Cislunar.Engine.$version.nupkg") -match 'CP0001' | Should -Not -BeNullOrEmpty
    }
}

Describe 'The last release''s C# program' {
    BeforeAll {
        $old = New-EngineProgram $release "$release/out" $ReleaseVersion
        $null = dotnet build $old --output "$old/out"
        $printed = dotnet "$old/out/Program.dll"
        $printed | Should -HaveCount 2
    }

    It 'prints the same with this engine, whether it is compiled again or not' {
        $new = New-EngineProgram $release "$Root/out" $version
        $null = dotnet build $new --output "$new/out"
        dotnet "$new/out/Program.dll" | Should -Be $printed

        Copy-Item "$old/out/Program.dll" "$new/out"
        dotnet "$new/out/Program.dll" | Should -Be $printed
    }
}

Describe 'The last release''s own tests of its cmdlets' {
    It 'pass on this module, but for those that expect a refusal which is lifted, or the layout of a page' {
        $outdated = @(
            # More is accepted or shipped: PDF figures, frames of date, and Windows on Arm64.
            'refuses with UnknownFormat, and leaves no file'
            'gets UnsupportedFrame for another frame, and the next object still runs'
            'gives a state in a frame that it cannot convert, which propagation refuses'
            'ship for four platforms, in a module of under 80 MB'

            # The table of events starts with the sample. The report starts with the impacts, and finds horizons between outputs.
            'shows the event and its body in a table of 80 columns'
            'answers first, agrees with Measure-GaussianHorizon, needs no network, and outlives a bad state'
            'samples a predicted Gaussian in its own coordinates, and repeats that'
            'names the sets that do not exist on an escape, and carries the warnings'
            'does not claim the whole span when every sample hits the Moon'
            'has a report which says that Cartesian coordinates last longest'
        )
        $checkout = Join-Path $TestDrive 'release'
        Expand-Archive -LiteralPath "$release/source.zip" -DestinationPath $checkout
        Copy-Item -LiteralPath (Split-Path $Manifest) -Destination (New-Item -ItemType Directory "$checkout/out") -Recurse

        # The two files that are left out test that release's own build, and not its cmdlets.
        $run = {
            $pester, $folder, $env:CISLUNAR_REAL_FILES, $report = $args
            Import-Module $pester
            $result = Invoke-Pester (Get-ChildItem "$folder/*.Tests.ps1" -Exclude Interface.*, Packages.*) -PassThru -Output None
            $failed = @($result.Failed.ExpandedName) + $result.FailedBlocks.Name + $result.FailedContainers.Name
            @{ Passed = $result.PassedCount; Failed = $failed.Where{ $_ } } | Export-Clixml $report
        }
        $arguments = (Get-Module Pester).Path, "$checkout/tests/Module", (Get-RealFile .), "$TestDrive/old.xml"
        $null = Invoke-FreshPowerShell ('-CommandWithArgs', "$run" + $arguments)
        $result = Import-Clixml "$TestDrive/old.xml"
        Write-Host "$($result.Passed) tests of release $ReleaseVersion pass."
        $result.Failed | Sort-Object | Should -Be ($outdated | Sort-Object)
    }
}
