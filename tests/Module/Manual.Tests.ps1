# Runs the manual. The `powershell` blocks of a page run in order, in an empty folder, and share their variables.
# A `text` block straight after one is what it prints: its warnings, and then its output at 80 columns.
BeforeDiscovery {
    . "$PSScriptRoot/Setup.ps1"
    $fences = '(?ms)^```powershell\n(?<code>.*?)^```\n(\n```text\n(?<shown>.*?)^```$)?'
    $pages = foreach ($file in @(Get-ChildItem $Root -Filter *.md) + @(Get-ChildItem "$Root/docs", "$Root/tests" -Filter *.md -Recurse)) {
        $text = (Get-Content -LiteralPath $file -Raw).ReplaceLineEndings("`n")
        $blocks = foreach ($block in [regex]::Matches($text, $fences)) {
            $line = $text.Substring(0, $block.Index).Split("`n").Count
            @{ Line = $line; Code = $block.Groups['code'].Value; Shown = $block.Groups['shown'].Value }
        }
        @{ Page = [IO.Path]::GetRelativePath($Root, $file).Replace('\', '/'); Blocks = $blocks }
    }

    # The blocks of the cmdlet reference are the help's examples, which Help.Tests.ps1 runs.
    $pagesToRun = $pages.Where{ $_.Blocks -and $_.Page -ne 'docs/cmdlets.md' }

    # PaperFinding.Tests.ps1 and Conjunction.Tests.ps1 run these two, and check their results.
    $scripts = Get-ChildItem "$Root/examples/*.ps1" -Exclude 'Horizon.Tests.ps1', 'Compare-CollisionMethods.ps1'
}

BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # Third parties' files that examples name, and their folders among the real files.
    $realFiles = @{ 'AlfanoTestCase01.cdm' = 'cdm' }

    # Words and numbers. A case's id is left out: it hashes digits that may differ between processors.
    function Split-Printed([string] $Text) {
        [regex]::Matches(($Text -creplace '\bcase [a-z]{10}\b', 'case'), '-?\d+(\.\d+)?([eE][-+]?\d+)?|\p{L}+|\S').Value
    }

    # A decimal may be off by one in its last printed digit, or by the millionth that processors differ by. All else is exact.
    function Test-SameToken([string] $Shown, [string] $Real) {
        if ($Shown -ceq $Real) { return $true }
        if ($Real -notmatch '\d' -or $Shown -notmatch '\.(?<decimals>\d+)(e(?<exponent>.+))?') { return $false }
        $lastDigit = [Math]::Pow(10, [int]$Matches.exponent - $Matches.decimals.Length)
        [Math]::Abs([double]$Shown - [double]$Real) -le [Math]::Max(1.01 * $lastDigit, 1e-6 * [Math]::Abs([double]$Shown))
    }

    # Where two texts first differ, or nothing.
    function Find-Difference([string] $Shown, [string] $Real) {
        $expected, $actual = @(Split-Printed $Shown), @(Split-Printed $Real)
        for ($k = 0; $k -lt [Math]::Max($expected.Count, $actual.Count); $k++) {
            if (-not (Test-SameToken $expected[$k] $actual[$k])) { return "[$($expected[$k])] is now [$($actual[$k])]" }
        }
    }

    function Get-Prose([string] $Path) { (Get-Content -LiteralPath $Path -Raw) -replace '(?ms)^```.*?^```' }

    # As GitHub makes them from headings.
    function Get-Anchors([string] $Path) {
        $headings = [regex]::Matches((Get-Prose $Path), '(?m)^#+ (.*?)\r?$')
        $headings.ForEach{ $_.Groups[1].Value.ToLower() -replace '[^\w -]' -replace ' ', '-' }
    }

    function Get-Links([string] $Path) { [regex]::Matches((Get-Prose $Path), '\]\((?!https?:)([^)]+)\)').ForEach{ $_.Groups[1].Value } }
}

Describe 'In <Page>' -ForEach $pagesToRun {
    BeforeAll {
        $session = New-Module { }
        $modulePath, $culture = $env:PSModulePath, [cultureinfo]::CurrentCulture
        $env:PSModulePath = (Join-Path $Root 'out'), $modulePath -join [IO.Path]::PathSeparator
        Push-Location (New-Item -ItemType Directory (Join-Path $TestDrive (New-Guid)))
        [cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
    }

    AfterAll {
        Pop-Location
        $env:PSModulePath = $modulePath
        [cultureinfo]::CurrentCulture = $culture
    }

    It 'the example at line <Line> runs, and prints what is shown' -ForEach $Blocks {
        if ($Code -match '(Submit|Receive)-MonteCarlo' -and -not $env:CISLUNAR_TEST_SLURM) {
            Set-ItResult -Skipped -Because 'it needs the Slurm that tests/with-slurm.sh starts'
        }
        $realFiles.Keys.Where{ $Code.Contains($_) }.ForEach{ Copy-Item (Get-RealFile "$($realFiles[$_])/$_") . }

        $run = Split-Streams { . $session ([scriptblock]::Create($Code)) }
        $run.Errors | Should -BeNullOrEmpty
        $printed = $run.Warnings.ForEach{ "WARNING: $_`n" } -join ''
        if ($Shown) { $printed += $run.Output | Out-String -Width 80 }
        Find-Difference $Shown $printed | Should -BeNullOrEmpty -Because "it prints`n$printed"
    }
}

Describe 'The script <_.Name>' -ForEach $scripts {
    It 'runs' {
        $arguments = @{ Module = $Manifest }
        if ((Get-Command $_.FullName).Parameters.SampleCount) { $arguments.SampleCount = 1000 }
        $script = $_.FullName
        Push-Location (New-Item -ItemType Directory (Join-Path $TestDrive (New-Guid)))
        try { $run = Split-Streams { & $script @arguments } } finally { Pop-Location }
        $run.Errors | Should -BeNullOrEmpty
        $run.Output | Should -Not -BeNullOrEmpty
    }
}

Describe 'Shown output' {
    It '<Shown> and <Real> agree: <Agree>' -ForEach @(
        @{ Shown = 'X -0.00 1.25e-3'; Real = 'X  0.00 1.26e-3'; Agree = $true }
        @{ Shown = '0.216809420985'; Real = '0.216809441'; Agree = $true }
        @{ Shown = '1.25e-3'; Real = '1.27e-3'; Agree = $false }
        @{ Shown = '19'; Real = '20'; Agree = $false }
        @{ Shown = '0.5 True'; Real = '0.5 False'; Agree = $false }
        @{ Shown = '0.5 0.0'; Real = '0.5'; Agree = $false }
        @{ Shown = ''; Real = 'WARNING: It hits.'; Agree = $false }
    ) {
        -not (Find-Difference $Shown $Real) | Should -Be $Agree
    }
}

Describe 'Links' {
    It 'in <Page> lead to a file, and to a heading that it has' -ForEach $pages {
        $path = Join-Path $Root $Page
        $dead = (Get-Links $path).Where{
            $file, $anchor = $_.Split('#')
            $target = $file ? (Join-Path (Split-Path $path) $file) : $path
            -not (Test-Path -LiteralPath $target) -or ($anchor -and $anchor -cnotin (Get-Anchors $target))
        }
        $dead | Should -BeNullOrEmpty
    }

    It 'in the README reach every page of the manual' {
        $linked = (Get-Links "$Root/README.md") -replace '#.*'
        (Get-ChildItem "$Root/docs" -Filter *.md).Name.Where{ "docs/$_" -cnotin $linked } | Should -BeNullOrEmpty
    }
}
