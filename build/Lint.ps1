# Builds every project with the analyzers, whose warnings are errors, and checks the formatting. It changes no source.
Invoke-Dotnet 'build', 'CislunarPS.sln', '--configuration', 'Release', '--nologo', '--verbosity', 'quiet' | Out-Host

# The formatter needs the source generator that was just built, and takes its configuration only from the environment.
$configuration, $env:Configuration = $env:Configuration, 'Release'
try { Invoke-Dotnet 'format', 'CislunarPS.sln', '--verify-no-changes', '--no-restore' | Out-Host }
finally { $env:Configuration = $configuration }
