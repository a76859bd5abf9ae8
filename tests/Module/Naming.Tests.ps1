# One name means one thing in every cmdlet. Each exception is listed with its reason.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $cmdlets = Get-Command -Module Cislunar
    $common = [Management.Automation.PSCmdlet]::CommonParameters

    function New-Entry([string] $Owner, [string] $Name, [type] $Type, $Metadata) {
        $Type = [Nullable]::GetUnderlyingType($Type) ?? $Type
        [pscustomobject]@{
            Id = "$Owner $Name"; Name = $Name; Type = $Type; Element = $Type.GetElementType() ?? $Type; Metadata = $Metadata
            Reader = "$($Metadata.Attributes.Where{ $_ -is [Management.Automation.ArgumentTransformationAttribute] }.TypeId.Name)"
            Aliases = "$($Metadata.Aliases)"
        }
    }
    $parameters = foreach ($cmdlet in $cmdlets) {
        $cmdlet.Parameters.Values.Where{ $_.Name -notin $common }.ForEach{ New-Entry $cmdlet.Name $_.Name $_.ParameterType $_ }
    }
    $properties = foreach ($type in Get-OutputType) {
        $type.GetProperties('Public, Instance').ForEach{ New-Entry $type.Name $_.Name $_.PropertyType }
    }

    # The names whose members differ in some respect.
    function Find-Difference($Members, [string[]] $Respects) {
        ($Members | Group-Object Name).Where{ @($_.Group | Group-Object $Respects).Count -gt 1 }.ForEach{ $_.Group.Id -join ', ' }
    }
}

Describe 'Parameters' {
    It 'of one name have one type, one reading and the same aliases' {
        $exceptions = @(
            'Export-OrbitPlot Coordinates', 'Export-OrbitPlot Property' # A figure shows one.
            'Export-OrbitPlot Kind' # Of figure, where Find-OrbitEvent's is of event.
            'Get-BodyState Epoch' # It comes down the pipeline.
            'Get-OrbitPreset Name' # It chooses several, where the others name one.
        )
        $compared = $parameters.Where{ $_.Id -notin $exceptions -and $_.Name -ne 'Path' }
        Find-Difference $compared Type, Reader, Aliases | Should -BeNullOrEmpty
    }

    It 'named Path come first, and have a literal form' {
        foreach ($cmdlet in $cmdlets.Where{ $_.Verb -in 'Import', 'Export' -or $_.Parameters.Path }) {
            $cmdlet.Parameters.Path.ParameterSets.Values.Position | Should -Be 0 -Because $cmdlet
            $cmdlet.ResolveParameter('LP') | Should -Be $cmdlet.ResolveParameter('LiteralPath') -Because $cmdlet
        }
    }

    It 'of a cmdlet that writes a file include -Force and -WhatIf' {
        $cmdlets.Where{ $_.Verb -eq 'Export' -and -not ($_.Parameters.Force -and $_.Parameters.WhatIf) } | Should -BeNullOrEmpty
    }

    It 'named InputObject come from the pipeline, and have a position only in the cmdlets that measure' {
        foreach ($each in $parameters.Where{ $_.Name -eq 'InputObject' }) {
            $use = @($each.Metadata.ParameterSets.Values)[0]
            $use.ValueFromPipeline | Should -BeTrue -Because $each.Id
            $use.Position -eq 0 | Should -Be ($each.Id -like 'Measure-*') -Because $each.Id
        }
    }

    It 'such as -<With> come with -<Needed>' -ForEach @(
        @{ With = 'Steps'; Needed = 'Interval', 'At', 'Duration', 'Until' }
        @{ With = 'Maneuver'; Needed = 'Duration', 'Until', 'ForceModel', 'ThrottleLimit' }
        @{ With = 'PositionSigma'; Needed = 'VelocitySigma', 'Covariance', 'CovarianceFrame' }
        @{ With = 'Seed'; Needed = 'SampleCount', 'ThrottleLimit' }
    ) {
        foreach ($cmdlet in $cmdlets.Where{ $_.Parameters[$With] }) {
            $Needed.Where{ -not $cmdlet.Parameters[$_] } | Should -BeNullOrEmpty -Because $cmdlet
        }
    }
}

Describe 'Output properties' {
    It 'of one name have one type' {
        $exceptions = @(
            'Ensemble Nominal' # A state, where a prediction's is in its own coordinates.
            'ObservationResidual Site' # Its code or name.
        )
        Find-Difference $properties.Where{ $_.Id -notin $exceptions } Type | Should -BeNullOrEmpty
    }

    It 'of a case say which seed or method they come from' {
        $owners = $properties | Group-Object { $_.Id.Split()[0] }
        $vague = $owners.Where{ 'CaseId' -in $_.Group.Name -and -not $_.Group.Where{ $_.Name -in 'Seed', 'Method' } }
        $vague.Name | Should -Be 'HorizonEstimate' -Because 'only it has neither'
    }
}

Describe 'Names' {
    It 'of angles end in their unit, and so do those of times that are plain numbers' {
        $numbers = ($parameters + $properties).Where{ $_.Element -eq [double] }
        $angles = $numbers.Where{ $_.Name -cmatch 'Angle|Anomaly|Ascen|Azimuth|Declination|Elevation|Inclination|L[a-z]+gitude|Latitude' }
        $angles.Where{ $_.Name -cnotmatch '(Degrees|Arcseconds)(PerSecond)?$' }.Id | Should -BeNullOrEmpty
        $times = $numbers.Where{ $_.Name -cmatch 'Time|Duration|Elapsed|Horizon|Span|Interval|Window' }
        $times.Where{ $_.Name -cnotmatch '(Days|Seconds)$' }.Id | Should -BeNullOrEmpty
    }

    It 'that end in Count are of whole numbers, and those that start with Is of booleans' {
        $all = $parameters + $properties
        $all.Where{ $_.Name -clike '*Count' -and $_.Type -notin [int], [long] }.Id | Should -BeNullOrEmpty
        $all.Where{ $_.Name -cmatch '^Is[A-Z]' -and $_.Type -ne [bool] }.Id | Should -BeNullOrEmpty
    }
}
