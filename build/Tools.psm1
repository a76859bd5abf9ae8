# What the build tasks share.
Set-StrictMode -Version Latest

$Root = Split-Path $PSScriptRoot
$ModuleFolder = Join-Path $Root 'out' 'Cislunar'
$Manifest = Join-Path $ModuleFolder 'Cislunar.psd1'

# Runs from the repository, whose global.json picks the SDK.
function Invoke-Dotnet([string[]] $Arguments) {
    Push-Location -LiteralPath $Root
    try { dotnet @Arguments } finally { Pop-Location }
    if ($LASTEXITCODE) { throw "dotnet $Arguments failed with exit code $LASTEXITCODE." }
}

# The program and first arguments that start this PowerShell again. Under `dotnet tool exec` there is no pwsh on the path.
function Get-PowerShellCommand {
    $program = [Environment]::ProcessPath
    $program
    if ([IO.Path]::GetFileNameWithoutExtension($program) -eq 'dotnet') { Join-Path $PSHOME 'pwsh.dll' }
    '-NoProfile', '-NonInteractive'
}

# A process can load the module only once and then locks its files, so whatever imports it runs in a process of its own.
function Invoke-FreshPowerShell([string[]] $Arguments) {
    $program, $first = Get-PowerShellCommand
    & $program @first @Arguments
    if ($LASTEXITCODE) { throw "PowerShell $Arguments failed with exit code $LASTEXITCODE." }
}

# Plain text as a cell or a paragraph of Markdown.
function Format-Markdown([string] $Text) { $Text -replace '([\\|<*$])', '\$1' }

Export-ModuleMember -Function * -Variable Root, ModuleFolder, Manifest
