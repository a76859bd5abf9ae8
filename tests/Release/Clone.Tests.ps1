BeforeAll {
    . "$PSScriptRoot/../Module/Setup.ps1"
    . "$PSScriptRoot/../Module/Installing.ps1"
}

# Windows takes the module folder from the user's profile, which a test cannot redirect.
Describe 'A clone of the last commit' -Skip:$IsWindows {
    It 'installs a module that runs the tutorial once the clone is gone' {
        $clone = Join-Path $TestDrive 'a clone'
        git clone --quiet $Root $clone

        # The build keeps the real home, for its NuGet cache and settings.
        $install = "`$env:XDG_DATA_HOME = '$TestDrive/home/.local/share'; & '$clone/build.ps1' Install"
        $null = Invoke-FreshPowerShell '-Command', $install
        Remove-Item -LiteralPath $clone -Recurse -Force
        Assert-TutorialRunsIn 'home'
    }
}
