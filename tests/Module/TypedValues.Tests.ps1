BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    function Use-German([scriptblock] $Work) {
        $before = [cultureinfo]::CurrentCulture
        try { [cultureinfo]::CurrentCulture = 'de-DE'; & $Work } finally { [cultureinfo]::CurrentCulture = $before }
    }

    # Each parameter of the module whose values are of one of the types, and how it reads an argument.
    function Get-Parameter([type[]] $Types) {
        foreach ($command in Get-Command -Module Cislunar -CommandType Cmdlet) {
            foreach ($parameter in $command.Parameters.Values.Where{ $_.Name -notin [Management.Automation.Cmdlet]::CommonParameters }) {
                $type = $parameter.ParameterType.GetElementType() ?? $parameter.ParameterType
                if (([Nullable]::GetUnderlyingType($type) ?? $type) -in $Types) {
                    $rule = $parameter.Attributes.Where{ $_ -is [Management.Automation.ArgumentTransformationAttribute] }[0]
                    [pscustomobject]@{ Name = "$command -$($parameter.Name)"; Rule = $rule }
                }
            }
        }
    }
    function Read-Argument($Parameter, $Value) { try { $Parameter.Rule.Transform($null, $Value) } catch { 'refused' } }
    $moon = @{ Epoch = '2027-03-01'; Center = 'Moon' }
}

Describe 'Every parameter' {
    It 'of type <Types> reads <Text> as <Expected>' -ForEach @(
        @{ Types = 'double', 'float', 'decimal'; Text = '0,01'; Expected = 0.01 }
        @{ Types = 'double', 'float', 'decimal'; Text = '1,234.5'; Expected = 1234.5 }
        @{ Types = 'double', 'float', 'decimal'; Text = '1.234,5'; Expected = 1234.5 }
        @{ Types = 'double', 'float', 'decimal'; Text = '6,378'; Expected = 'refused' }
        @{ Types = 'int', 'long', 'uint', 'ulong', 'short', 'byte'; Text = '10,000'; Expected = 10000 }
        @{ Types = 'int', 'long', 'uint', 'ulong', 'short', 'byte'; Text = '1,5'; Expected = 'refused' }
        @{ Types = 'int', 'long', 'uint', 'ulong', 'short', 'byte'; Text = '1,2,3'; Expected = 'refused' }
        @{ Types = 'timespan'; Text = '1,5h'; Expected = '01:30:00' }
        @{ Types = 'Cislunar.Time.Epoch'; Text = '01 Jan 2027 00:00:00.000'; Expected = '2027-01-01T00:00:00 UTC' }
    ) {
        $parameters = @(Get-Parameter $Types)
        $parameters.Count | Should -BeGreaterThan 5
        $parameters.Where{ -not $_.Rule -or "$(Read-Argument $_ $Text)" -ne "$Expected" }.Name | Should -BeNullOrEmpty
    }

    It 'that takes a force model takes one that has been serialized' {
        $model = New-ForceModel -MoonDegree 4
        $copy = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($model))
        @(Get-Parameter $model.GetType()).Where{ -not $model.Equals((Read-Argument $_ $copy)) }.Name | Should -BeNullOrEmpty
    }
}

Describe 'A decimal comma' {
    It 'is read in single values and in lists, under any culture' {
        $make = { New-OrbitState @moon -Position '2000,5', '0.5', 0 -Velocity 0, 1, 0 -PositionSigma '0,01' -VelocitySigma '1,5e-5' }
        foreach ($state in (& $make), (Use-German $make)) {
            $state.X, $state.Y, [Math]::Sqrt($state.Covariance[0, 0]) | Should -Be 2000.5, 0.5, 0.01
        }
    }

    It 'reads back from a German Export-Csv when X is <X>' -ForEach @{ X = 4000.5 }, @{ X = 4000 } {
        $state = New-OrbitState @moon -Position $X, 0, 0 -Velocity 0, 1.105, 0 -PositionSigma 0.5 -VelocitySigma 1e-5
        $back = Use-German { $state | ConvertTo-Csv -UseCulture | ConvertFrom-Csv -UseCulture | Convert-OrbitState }
        $back.X, $back.VY, $back.Covariance[0, 0] | Should -Be $X, 1.105, 0.25
    }

    It 'is settled by the rest of its row, under any culture' {
        $row = $moon + @{ X = '4000,5'; Y = 0; Z = 0; VX = 0; VY = '1,105'; VZ = 0 }
        ($row | Convert-OrbitState).VY | Should -Be 1.105
        $row.X = '4000.5'
        (Split-Streams { Use-German { $row | Convert-OrbitState } }).ErrorIds | Should -Be 'AmbiguousNumber'
    }
}

Describe 'A force model' {
    BeforeAll {
        $gravity = Join-Path $Root 'tests' 'fixtures' 'v1' 'moon.gfc'
        $masses = @{ Earth = 398600.4415; Sun = 0 }
        $full = New-ForceModel Sun, Venus -GM $masses -MoonGravityFile $gravity -EarthDegree 3 -AreaToMass (0.1 / 3)
        function Get-End($Model) { (Get-OrbitPreset ELFO | Invoke-Propagation -Duration 2h -Steps 1 -ForceModel $Model)[-1].ToString() }
    }

    It 'survives Clixml, JSON and CSV' {
        foreach ($model in $full, (New-ForceModel @())) {
            $model | Export-Clixml "$TestDrive/model.xml"
            $copies = @(Import-Clixml "$TestDrive/model.xml"; $model | ConvertTo-Json | ConvertFrom-Json)
            $copies += $model | ConvertTo-Csv | ConvertFrom-Csv
            $copies.ForEach{ Get-End $_ | Should -Be (Get-End $model) }
        }
    }

    It 'survives Start-Job' {
        Start-Job {
            Import-Module $using:Manifest
            (Get-OrbitPreset ELFO | Invoke-Propagation -Duration 2h -Steps 1 -ForceModel $using:full)[-1].ToString()
        } | Receive-Job -Wait -AutoRemoveJob | Should -Be (Get-End $full)
    }

    It 'is refused when only a part of it is left' {
        { Get-End ($full | Select-Object MoonDegree) } | Should -Throw -ErrorId 'ParameterArgumentTransformationError,*'
    }
}

Describe 'A covariance rounded to 8 digits' {
    BeforeAll { $rounded = Import-OrbitState (Join-Path $Root 'tests' 'Cislunar.Tests' 'Files' 'Samples' 'rounded.opm') }

    It 'is sampled with its own sigmas and one warning, in <_>' -ForEach 'Icrf', 'Ecliptic' {
        $run = Split-Streams { $rounded | Convert-OrbitState -Frame $_ | Invoke-MonteCarlo -Duration 0 }
        $run.Warnings.Count, $run.Errors.Count | Should -Be 1, 0
        $samples = $run.Output[0].GetSamples()
        $sigma = (0..9999 | ForEach-Object { $samples[$_, 0] } | Measure-Object -StandardDeviation).StandardDeviation
        [Math]::Abs($sigma / 61.96 - 1) | Should -BeLessThan 0.03
    }

    It 'is predicted with a warning' {
        $run = Split-Streams { $rounded | Invoke-CovariancePropagation -Duration 1m -Steps 1 -Method Linear -Coordinates Cartesian }
        $run.Warnings.Count, $run.Output.Count | Should -Be 1, 2
    }
}

Describe 'A span of one day in TDB' {
    It 'is read at its round end from <File>, over <Days> days' -ForEach @(
        @{ File = 'a.oem'; Days = 1; End = '2027-01-02' }, @{ File = 'a.csv'; Days = -1; End = '2026-12-31' }
    ) {
        $start = Get-OrbitPreset ELFO -Epoch 2027-01-01
        $start | Invoke-Propagation -Duration $Days | Export-OrbitState "$TestDrive/$File"
        $read, $direct = (Import-OrbitState "$TestDrive/$File" -At $End), ($start | Invoke-Propagation -At $End)
        $read.Epoch.Text | Should -Be "${End}T00:00:00 UTC"
        Get-Distance $read $direct | Should -BeLessThan 1e-8
    }

    It 'has an output at its round end in UTC' {
        $end = Get-OrbitPreset ELFO -Epoch 2027-01-01 | Invoke-Propagation -Duration 1d -At 2027-01-02
        $end.Epoch.Text | Should -Be '2027-01-02T00:00:00 UTC'
    }
}

Describe 'A list of sigmas in quotes' {
    It 'is not read as one number with thousands' {
        { Get-OrbitPreset ELFO | Invoke-MonteCarlo -PositionSigma '10,200,300' -VelocitySigma 1e-5 } | Should -Throw '*without quotes*'
    }
}
