# The last release, built from its commit, for the tests and benchmarks that compare with it.
Import-Module "$PSScriptRoot/Tools.psm1"

$ReleaseVersion, $ReleaseCommit = '0.1.0', 'e3a90a8'

# The folder of its source, with its module and its packages in out/. It is built once, and needs the repository's history.
function Get-ReleaseFolder {
    $folder = Join-Path $Root 'artifacts' "release-$ReleaseVersion"
    if (-not (Test-Path -LiteralPath "$folder/out/Cislunar.Engine.$ReleaseVersion.nupkg")) {
        $null = New-Item -ItemType Directory -Force $folder
        git -C $Root archive --format=zip --output="$folder/source.zip" $ReleaseCommit
        if ($LASTEXITCODE) { throw "The commit of release $ReleaseVersion is missing. Fetch it with: git fetch --unshallow" }
        Expand-Archive -LiteralPath "$folder/source.zip" -DestinationPath $folder -Force
        $null = Invoke-FreshPowerShell '-File', "$folder/build.ps1", 'Pack'
    }
    $folder
}

Export-ModuleMember -Function * -Variable ReleaseVersion
