namespace Cislunar.PowerShell;

/// <summary>
/// What a PowerShell user can do about the engine's faults and warnings. The engine gives the cause, and names no cmdlet.
/// </summary>
internal static class WayOuts
{
    public static CislunarException Explain(CislunarException fault) => fault.Explained(For);

    /// <summary>Null where the engine's own message says all that there is to do.</summary>
    public static string? For(string topic) => topic switch
    {
        "AmbiguousTarget" => "Choose one with -Target.",
        "BodyNotInEphemeris.Center" => "Leave out -Center, or use a kernel that has both.",
        "CenterNotUsed" or "FrameNotUsed" => "To change it, pipe the states to Convert-OrbitState.",
        "DamagedPart" or "ForeignPart" or "OtherModuleVersion.Part" => "Submit-MonteCarlo -Resume sets it aside and reruns it.",
        "EpochsDoNotMatch.Figure" => "Propagate both with the same -At.",
        "FileExists" => "Add -Force to replace it, or give another path.",
        "FileNotFound.Ensembles" or "NotAnEnsembleFile" => "Give a file that Export-Ensemble wrote.",
        "FolderHoldsRun" => "Finish that one with -Resume, or give another folder.",
        "FolderHoldsRun.Other" => "Resume that one with only -Path, or give another folder.",
        "FrameInHeading.Several" => "-Frame can take the place of that column.",
        "HorizonsHeaderMissing" => "Import its whole output, or give -Frame.",
        "IntegrationFailed" => "Check the state's units and the force model, or give a larger -Tolerance.",
        "InvalidGM.Absent" => "Add it to -Body.",
        "InvalidGM.Center" => "Give it a GM, or use Convert-OrbitState -Center.",
        "InvalidOutputTimes.OutsideSpan" => "Leave out -Duration and -Until.",
        "InvalidOutputTimes.TwoEnds" => "Use -Duration or -Until.",
        "InvalidOutputTimes.TwoGrids" => "Use one of -Steps, -Interval and -At.",
        "InvalidSize.TooLow" => "Give a larger -Height, or none; -Title '' also makes room.",
        "KernelOptionsNotUsed" => "Leave out -Frame and -TimeScale.",
        "MissingStart" => "For a file, -StartEpoch can take the place of that line.",
        "NoCovariance" => "Give -PositionSigma and -VelocitySigma, or -Covariance.",
        "NoDuration" => "Say how far to go with -Duration or -Until.",
        "NoDuration.Figure" => "Give -Duration, or pipe in a trajectory.",
        "NoInput.Cluster" => "Pipe in states, or use -Resume.",
        "NoPrediction" => "Make them with Invoke-CovariancePropagation.",
        "NoProperty" => "Name it with -Property.",
        "NoRun" => "Give the -Path of Submit-MonteCarlo.",
        "NothingToDraw.BPlane" => "Find them with Find-OrbitEvent Periapsis, Impact -Body, or use -Kind Histogram.",
        "NothingToDraw.Footprint" => "Find them with Find-OrbitEvent Impact, or use -Kind Histogram.",
        "NotReproducible" => "Give the -ForceModel that made them, or pipe in rows from Compare-Trajectory.",
        "OneRun" => "-Seed (1..5) shows by how much.",
        "OtherAlpha" => "Give the test's -Alpha.",
        "OutOfMemory.Samples" => "Give a smaller -SampleCount, with several values of -Seed.",
        "OutsideEphemeris.BuiltIn" => "To propagate there, pass a longer kernel: New-ForceModel -Ephemeris de440.bsp.",
        "OutsideEphemeris.File" => "Choose another epoch, or reach it with Invoke-Propagation -Until.",
        "PartlySubmitted" => "Then -Resume finishes the submission.",
        "PlatformNotSupported" => "Export-Csv the rows, and draw them on one of those.",
        "PredictionCenterMismatch" => "Start both from the same state, or use Convert-OrbitState -Center on one.",
        "PropertyNotUsed" => "Leave out -Property, or -Kind.",
        "RunNotFinished" => "Add -Wait.",
        "SeveralEnsembles" => "Choose the time with -ElapsedDays, and the run with Where-Object.",
        "SigmaPointImpact" => "Use a shorter span, or Invoke-MonteCarlo, which counts impacts.",
        "SlurmNotFound.Path" => "Work on a login node of a Slurm cluster, or run here with Invoke-MonteCarlo.",
        "SubmissionRejected" => "Check -SbatchArgument and -TaskCount.",
        "SubmissionUnconfirmed" => "Submit-MonteCarlo -Resume looks for it in the queue, and submits only what is not there.",
        "TaskFailed" or "TaskMissing" => "Submit-MonteCarlo -Resume runs it again.",
        "TimeScaleNotUsed" => "Leave out -TimeScale.",
        "TooFewSamples.Drawn" => "Give a larger -SampleCount.",
        "TooFewSamples.Given" => "Give more rows in -InitialSample.",
        "UnknownFormat.Extension" => "Change that, or add -Format.",
        "UnknownTarget.OnlyCenter" => "Choose another -Target, or one of its targets as -Center.",
        "UnluckySeed" => "Use another -Seed, or several.",
        "UnseenPeriapsis" => "Find-GaussianHorizon chooses its own times, and misses none.",
        "UnsupportedCenter.NoPrimary" => "Move it: Convert-OrbitState -Center Earth.",
        "UnsupportedInterpolation" => "Import its own states, and use Invoke-Propagation.",
        "WrongInputKind.Figure" => "Change -Kind or the input.",
        _ => null,
    };
}
