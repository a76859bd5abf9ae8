BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # About the Earth the NRHO is unbound near perilune, which gives a warning, a gap and interrupted rows.
    $states = (Get-OrbitPreset NRHO | Convert-OrbitState -Center Earth), (Get-OrbitPreset ELFO | ConvertTo-MGeqoe)
    $sampling = @{ SampleCount = 200; Steps = 4; Seed = 1, 4 }
    $local = Split-Streams { $states | Invoke-MonteCarlo @sampling | Test-HenzeZirkler -Coordinates All }
    $small = $sampling + @{ Coordinates = 'All' }

    function Wait-Until([scriptblock] $Condition) {
        for ($clock = [Diagnostics.Stopwatch]::StartNew(); -not (& $Condition); Start-Sleep -Milliseconds 100) {
            if ($clock.Elapsed.TotalSeconds -gt 60) { throw "Still false after a minute: $Condition" }
        }
    }
}

Describe 'Submit-MonteCarlo without Slurm' {
    BeforeAll {
        $path = $env:PATH

        # Makes shell scripts the only commands on the path.
        function Use-Commands([hashtable] $Scripts) {
            if ($IsWindows) { Set-ItResult -Skipped -Because 'Windows cannot run the shell scripts that stand in for Slurm' }
            $env:PATH = New-Item "$TestDrive/$(New-Guid)" -ItemType Directory
            foreach ($name in $Scripts.Keys) {
                (New-Item "$env:PATH/$name" -Value "#!/bin/sh`n$($Scripts[$name])").UnixFileMode = 'UserRead, UserExecute'
            }
        }
    }
    BeforeEach { $env:PATH = $TestDrive }
    AfterAll { $env:PATH = $path }

    It 'reports <Ids> and writes nothing' -ForEach @(
        @{ Ids = 'SlurmNotFound'; Run = { $states | Submit-MonteCarlo $folder } }
        @{ Ids = 'NoCovariance'; Run = { $states[0].WithCovariance($null), $states[1] | Submit-MonteCarlo $folder -WhatIf } }
        @{ Ids = 'OutsideEphemeris', 'NoInput'; Run = { $states[0] | Submit-MonteCarlo $folder -Until 2080-01-01 } }
        @{ Ids = 'InvalidTaskCount'; Run = { $states | Submit-MonteCarlo $folder -TaskCount 0 } }
        @{ Ids = 'UnknownCoordinates'; Run = { $states | Submit-MonteCarlo $folder -Coordinates Polar } }
        @{ Ids = 'ConflictingParameters'; Run = { Submit-MonteCarlo $folder -Resume -Seed 3 } }
        @{ Ids = 'NoRun', 'NoRun'; Run = { Submit-MonteCarlo $folder -Resume; Receive-MonteCarlo $folder } }
    ) {
        $folder = "$TestDrive/run"
        (Split-Streams $Run).ErrorIds | Should -Be $Ids
        $folder | Should -Not -Exist
    }

    It 'refuses the option <_>' -ForEach '--array=1-2', '-ofile', '--quiet', '--qui', '-Q', '-HW', '--wr=date', '--' {
        $option = $_
        $run = Split-Streams { $states | Submit-MonteCarlo "$TestDrive/run" -SbatchArgument $option }
        $run.ErrorIds | Should -Be 'ReservedSbatchArgument'
    }

    It 'allows options that only look like those' {
        $options = '--wait-all-nodes=1', '--exclusive', '--account=a', '-Adev', '-Hv', '-q', 'debug'
        (Split-Streams { $states | Submit-MonteCarlo "$TestDrive/run" -SbatchArgument $options }).ErrorIds | Should -Be 'SlurmNotFound'
    }

    It 'finds the job and its cluster in "<_>"' -ForEach '7;far', 'Submitted batch job 7 on cluster far' {
        Use-Commands @{ sbatch = "echo 'Hours left: 12'; echo '$_'"; squeue = 'case $* in *--clusters=far) echo "7_0|RUNNING|None"; esac' }
        $job = $states | Submit-MonteCarlo "$TestDrive/$_" -TaskCount 1
        $job.JobId | Should -Be 7
        (Split-Streams { Receive-MonteCarlo $job }).ErrorIds | Should -Be 'RunNotFinished'
    }

    It 'does not call it a rejection when sbatch succeeds and names no job' {
        Use-Commands @{ sbatch = 'exit 0' }
        (Split-Streams { $states | Submit-MonteCarlo "$TestDrive/silent" }).ErrorIds | Should -Be 'SubmissionUnconfirmed'
    }

    It 'keeps the folder after <Case>, and resumes by looking in the queue' -ForEach @(
        @{ Case = 'a time-out'; Sbatch = 'echo "Batch job submission failed: Socket timed out on send/recv operation" >&2; exit 1' }
        @{ Case = 'an interrupt'; Sbatch = 'kill -TERM $$' }
    ) {
        $folder = "$TestDrive/$Case"
        Use-Commands @{ sbatch = $Sbatch }
        (Split-Streams { $states | Submit-MonteCarlo $folder -TaskCount 1 }).ErrorIds | Should -Be 'SubmissionUnconfirmed'
        Copy-Item $folder "$folder lost" -Recurse

        $squeue = "case `$* in *%o*) echo '5|/other/task.sh'; echo '7|$folder/task.sh';; *) echo '7_0|PENDING|Priority'; esac"
        Use-Commands @{ sbatch = 'echo 8'; squeue = $squeue }
        (Split-Streams { Receive-MonteCarlo $folder }).ErrorIds | Should -Be 'RunNotFinished'
        $taken, $lost = $folder, "$folder lost" | ForEach-Object { Submit-MonteCarlo $_ -Resume }
        $taken.JobId, $taken.SubmittedCount, $lost.JobId, $lost.SubmittedCount | Should -Be 7, 0, 8, 1
    }

    It 'stops waiting for a task that is pending for <_>' -ForEach @(
        'PartitionTimeLimit', 'JobHeldUser', 'JobHeldAdmin', 'DependencyNeverSatisfied', 'QOSMaxWallDurationPerJobLimit'
    ) {
        Use-Commands @{ sbatch = 'echo 7'; squeue = "echo '7_0|PENDING|$_'" }
        $job = $states | Submit-MonteCarlo "$TestDrive/$_" -TaskCount 1
        $run = Split-Streams { Receive-MonteCarlo $job -Wait }
        $run.ErrorIds | Should -Be 'TaskCannotStart'
        "$($run.Errors)" | Should -BeLike "*$_*s* 7*"
    }

    It 'resumes with the old arguments before the new' {
        Use-Commands @{ sbatch = "echo `$* > '$TestDrive/arguments'; echo 7"; squeue = 'true' }
        $job = $states | Submit-MonteCarlo "$TestDrive/again" -SbatchArgument '--account=a', '--mem', '1G', '--time=30'
        Submit-MonteCarlo $job -Resume -SbatchArgument '--time=60', '--mem-per-cpu=2G'
        Get-Content "$TestDrive/arguments" | Should -BeLike '* --account=a --time=30 --time=60 --mem-per-cpu=2G --chdir*'
    }

    It 'keeps the first array when the second is rejected, and resumes with the second alone' {
        $cluster = @{ scontrol = 'echo "MaxArraySize = 2"'; squeue = 'echo "7_0|RUNNING|None"; echo "7_1|PENDING|Priority"' }
        Use-Commands ($cluster + @{ sbatch = 'case $* in *"task.sh 0") echo 7;; *) echo QOSMaxSubmitJobPerUserLimit >&2; exit 1; esac' })
        $run = Split-Streams { $states | Submit-MonteCarlo "$TestDrive/half" -TaskCount 3 }
        $run.ErrorIds | Should -Be 'PartlySubmitted'
        "$($run.Errors)" | Should -BeLike '*QOSMaxSubmitJobPerUserLimit*'
        (Split-Streams { Receive-MonteCarlo "$TestDrive/half" }).ErrorIds | Should -Be 'TaskMissing', 'RunNotFinished'

        Use-Commands ($cluster + @{ sbatch = 'case $* in *"--array=0 "*"task.sh 2") echo 8; esac' })
        $job = Submit-MonteCarlo "$TestDrive/half" -Resume
        $job.JobId, $job.SubmittedCount | Should -Be '7,8', 1
    }

    It 'points to the disk when a failed task could not even write to its log' {
        Use-Commands @{ sbatch = 'echo 7'; squeue = 'echo "7_0|FAILED|NonZeroExitCode"' }
        $job = $states | Submit-MonteCarlo "$TestDrive/full" -TaskCount 1
        New-Item "$job/logs/7_0.log"
        $run = Split-Streams { Receive-MonteCarlo $job }
        $run.ErrorIds | Should -Be 'TaskFailed'
        "$($run.Errors)" | Should -BeLike '*7_0.log*disk*'
    }

    It 'takes no task for lost while the controller is down' {
        Use-Commands @{ sbatch = 'echo 7'; squeue = 'echo Unable to contact slurm controller >&2; exit 1' }
        $job = $states | Submit-MonteCarlo "$TestDrive/unknown" -TaskCount 1
        (Split-Streams { Submit-MonteCarlo $job -Resume }).ErrorIds | Should -Be 'SlurmUnavailable'
        (Split-Streams { Receive-MonteCarlo $job }).ErrorIds | Should -Be 'TaskMissing', 'SlurmUnavailable'
    }

    It 'refuses a folder that holds another run, even to resume it' {
        Copy-Item "$Root/tests/fixtures/v1/run" "$TestDrive/taken" -Recurse
        (Split-Streams { $states | Submit-MonteCarlo "$TestDrive/taken" }).ErrorIds | Should -Be 'FolderHoldsRun'
        (Split-Streams { $states | Submit-MonteCarlo "$TestDrive/taken" -Resume }).ErrorIds | Should -Be 'FolderHoldsRun'
    }

    It 'resumes a run of release 0.1.0 from the command that began it' -Skip:$IsWindows {
        Use-Commands @{ sbatch = "echo `$* > '$TestDrive/arguments'; echo 7"; squeue = 'true' }
        Copy-Item "$Root/tests/fixtures/v1/unfinished-run" "$TestDrive/old" -Recurse
        $given = @{ SampleCount = 24; Steps = 3; Duration = '1d'; TaskCount = 2; SaveEnsembles = $true }
        (Get-OrbitPreset ELFO | Submit-MonteCarlo "$TestDrive/old" @given -Resume -WarningAction Ignore).SubmittedCount | Should -Be 1
        Get-Content "$TestDrive/arguments" | Should -BeLike '* --array=1 *'
    }
}

Describe 'A real Slurm, which tests/with-slurm.sh starts' -Skip:(-not $env:CISLUNAR_TEST_SLURM) {
    # That cluster's arrays hold five tasks, so seven need two of them.
    It 'gives the rows and warnings of a local run from <Tasks> tasks' -ForEach @(
        @{ Tasks = 1; Arrays = 1 }
        @{ Tasks = 3; Arrays = 1 }
        @{ Tasks = 7; Arrays = 2 }
    ) {
        $job = $states | Submit-MonteCarlo "$TestDrive/$Tasks" @small -TaskCount $Tasks
        $job.JobId.Split(',').Count | Should -Be $Arrays
        $cluster = Split-Streams { $job | Receive-MonteCarlo -Wait }

        $local.Output.Interrupted | Should -Contain $true
        $cluster.Errors | Should -BeNullOrEmpty
        $cluster.Output | Should -BeExactly $local.Output
        $cluster.Warnings.Message | Should -BeExactly $local.Warnings.Message
    }

    It 'reports a killed task with its log, resubmits it alone, and is then whole' {
        $job = $states | Submit-MonteCarlo "$TestDrive/killed" @small -TaskCount 2 -SbatchArgument '--hold'
        $early = Split-Streams { Receive-MonteCarlo $job }
        $early.ErrorIds | Should -Be 'RunNotFinished'
        (Submit-MonteCarlo $job.Path -Resume).SubmittedCount | Should -Be 0

        scontrol release $job.JobId
        $log = "$TestDrive/killed/logs/$($job.JobId)_1.log"
        Wait-Until { (Test-Path $log) -and (Get-Content $log) }
        scancel --signal=KILL --full "$($job.JobId)_1"
        $broken = Split-Streams { $job | Receive-MonteCarlo -Wait }
        $broken.Output | Should -BeNullOrEmpty
        $broken.ErrorIds | Should -BeIn 'TaskFailed', 'TaskMissing'
        $broken.Errors.TargetObject | Should -Be 1
        "$($broken.Errors)" | Should -BeLike "*$log*"

        $resumed = Submit-MonteCarlo -Path $job.Path -Resume -SbatchArgument @()
        $resumed.SubmittedCount | Should -Be 1
        $resumed | Receive-MonteCarlo -Wait -WarningAction Ignore | Should -BeExactly $local.Output
        Get-ChildItem "$TestDrive/killed/parts" -Force | Should -HaveCount 2
    }

    It 'finds and mends a lost part and a foreign one after Slurm has forgotten the job' {
        $folder = "$TestDrive/3"
        $id = (Get-Content "$folder/jobs.json" | ConvertFrom-Json).JobId
        Wait-Until { "$id" -notin (squeue --noheader --states=all --format=%F) }
        Remove-Item "$folder/parts/000002.jsonl"
        Copy-Item "$TestDrive/7/parts/000000.jsonl" "$folder/parts"

        (Split-Streams { Receive-MonteCarlo $folder -Wait }).ErrorIds | Should -Be 'ForeignPart', 'TaskMissing'
        $states | Submit-MonteCarlo $folder @small -TaskCount 3 -Resume | Receive-MonteCarlo -Wait -WarningAction Ignore |
            Should -BeExactly $local.Output
        "$folder/parts/*.rejected" | Should -Exist
    }

    It 'keeps odd names, paths and arguments as text' {
        $odd = "a b 'c' `"d`" `$(touch made) ``e`` %j %% [f]`r`n#SBATCH --hold"
        $state = Get-OrbitPreset ELFO | Select-Object *, @{ n = 'Name'; e = { $odd } } -ExcludeProperty Name
        $job = $state | Submit-MonteCarlo "$TestDrive/$odd" -SampleCount 50 -Steps 1 -SaveEnsembles -SbatchArgument "--comment=$odd"
        squeue --noheader --jobs=$($job.JobId) --format=%k | Select-Object -First 1 | Should -BeExactly $odd.Split("`r")[0]

        ($job | Receive-MonteCarlo -Wait -WarningAction Ignore).Name | Select-Object -Unique | Should -BeExactly $odd
        (Import-Ensemble "$TestDrive/$odd/ensembles/000000.parquet").Name | Should -BeExactly $odd, $odd
        Test-Path -LiteralPath "$TestDrive/$odd/logs/$($job.JobId)_0.log" | Should -BeTrue
        Get-ChildItem $TestDrive -Recurse -Filter made | Should -BeNullOrEmpty
    }

    It 'finds a held array whose number sbatch never gave, submits nothing twice, and does not wait for it' {
        $wrapper = New-Item "$TestDrive/mute/sbatch" -Force -Value "#!/bin/sh`n$((Get-Command sbatch).Source) `"`$@`" >/dev/null; exit 130"
        $wrapper.UnixFileMode = 'UserRead, UserExecute'
        $path, $env:PATH = $env:PATH, "$TestDrive/mute:$env:PATH"
        $run = Split-Streams { $states | Submit-MonteCarlo "$TestDrive/un sure" @small -TaskCount 2 -SbatchArgument '--hold' }
        $env:PATH = $path
        $run.ErrorIds | Should -Be 'SubmissionUnconfirmed'

        $job = Submit-MonteCarlo "$TestDrive/un sure" -Resume
        $job.SubmittedCount | Should -Be 0
        (Split-Streams { Receive-MonteCarlo $job -Wait }).ErrorIds | Should -Be 'TaskCannotStart'
        scancel $job.JobId
    }

    It "gives Slurm's own words for a rejection, and leaves the folder vacant" {
        $run = Split-Streams { $states | Submit-MonteCarlo "$TestDrive/rejected" -SbatchArgument '--partition=absent' }
        $run.ErrorIds | Should -Be 'SubmissionRejected'
        "$($run.Errors)" | Should -BeLike '*invalid partition specified: absent*'
        Get-ChildItem "$TestDrive/rejected" -Force | Should -BeNullOrEmpty
    }
}
