# Import-OrbitState on a million states against a tenth as many: time should grow tenfold, and memory not at all.
param([string] $Module = 'Cislunar', [int] $StateCount = 1000000)

$ErrorActionPreference = 'Stop'
Import-Module $Module
Import-Module "$PSScriptRoot/Benchmark.psm1"

# Compiled, so that neither writing the files nor receiving the states hides the reader's own cost.
Add-Type @'
using System;
using System.Collections;
using System.IO;

public static class ImportTrial
{
    const string Values = "-24468.231698271,-12677.926410379,-6901.348388602,-1.837968636895,-3.417226472808,-1.847823515794";

    public static void Write(string path, string format, int count)
    {
        using var text = new StreamWriter(path);
        string Time(int i) => new DateTime(2027, 1, 1).AddSeconds(i).ToString("s");
        text.WriteLine(format == "CSV"
            ? "Epoch,X,Y,Z,VX,VY,VZ"
            : "CCSDS_OEM_VERS = 3.0\nMETA_START\nCENTER_NAME = EARTH\nREF_FRAME = ICRF\nTIME_SYSTEM = UTC\nMETA_STOP");
        for (int i = 0; i < count; i++)
            text.WriteLine($"{Time(i)},{Values}".Replace(',', format == "CSV" ? ',' : ' '));
        if (format == "CSV")
            return;
        text.WriteLine("COVARIANCE_START");
        for (int i = 0; i < count; i += 10)
            text.WriteLine($"EPOCH = {Time(i)}\n1\n0 1\n0 0 1\n0 0 0 1\n0 0 0 0 1\n0 0 0 0 0 1");
        text.WriteLine("COVARIANCE_STOP");
    }

    // The most memory that is live at ten points of the reading, past what was live before it.
    public static double LiveMegabytes(IEnumerable states, int count)
    {
        long before = GC.GetTotalMemory(true), most = before, seen = 0;
        foreach (var state in states)
            most = ++seen % (count / 10) == 0 ? Math.Max(most, GC.GetTotalMemory(true)) : most;
        return seen == count ? (most - before) / 1e6 : throw new InvalidDataException($"{seen} of {count} states were read.");
    }
}
'@

$path = [IO.Path]::GetTempFileName()
$options = [Cislunar.Files.ImportOptions]@{ Center = 'Earth' }
try {
    $rows = foreach ($format in 'OEM', 'CSV') {
        $first = $null
        foreach ($count in ($StateCount / 10), $StateCount) {
            [ImportTrial]::Write($path, $format, $count)
            $megabytes = [ImportTrial]::LiveMegabytes([Cislunar.Files.OrbitFile]::Read($path, $options), $count)
            $seconds = Measure-Seconds { Import-OrbitState $path -Center Earth | Out-Null }
            $first ??= $seconds
            [pscustomobject]@{
                Format    = $format
                States    = $count
                Seconds   = [Math]::Round($seconds, 2)
                TimeRatio = [Math]::Round($seconds / $first, 1)
                LiveMB    = [Math]::Round($megabytes, 1)
            }
        }
    }
    $rows | Format-Table | Out-Host
}
finally { Remove-Item -LiteralPath $path }
