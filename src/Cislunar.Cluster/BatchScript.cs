namespace Cislunar.Cluster;

/// <summary>The script that Slurm runs for each task.</summary>
internal static class BatchScript
{
    /// <param name="command">A program and its arguments, which finds its work in CISLUNAR_RUN and CISLUNAR_TASK.</param>
    /// <param name="variables">The rest of its environment.</param>
    /// <param name="folder">The run.</param>
    public static string For(IEnumerable<string> command, IEnumerable<(string Name, string Value)> variables, RunFolder folder) => $$"""
        #!/bin/sh
        # Runs one task, whose number is the array index plus the first argument. Each submission writes this file anew.
        export CISLUNAR_TASK=$((SLURM_ARRAY_TASK_ID + ${1:-0}))
        export CISLUNAR_RUN={{Quote(folder.Root)}}
        {{string.Join('\n', variables.Select(variable => $"export {variable.Name}={Quote(variable.Value)}"))}}
        exec {{string.Join(' ', command.Select(Quote))}}

        """;

    /// <summary>Nothing is special between single quotes. sbatch refuses a script with CR LF anywhere, so that pair is parted.</summary>
    public static string Quote(string text) =>
        $"'{text.Replace("'", @"'\''", StringComparison.Ordinal).Replace("\r", "\r''", StringComparison.Ordinal)}'";
}
