# Puts our licence in the module, with the notices of everything that it ships.
('LICENSE', 'THIRD-PARTY-NOTICES.txt').ForEach{ Copy-Item -LiteralPath (Join-Path $Root $_) -Destination $ModuleFolder }
$notices = New-Item -ItemType Directory (Join-Path $ModuleFolder 'notices')
Copy-Item -LiteralPath (Join-Path $Root 'src' 'Cislunar.Plots' 'Fonts' 'DejaVuSans.LICENSE.txt') -Destination $notices

# The figures' project depends on every library that ships, and on none that only builds.
$assets = Get-Content -LiteralPath (Join-Path $Root 'artifacts/obj/Cislunar.Plots/project.assets.json') -Raw | ConvertFrom-Json -AsHashtable
foreach ($package in $assets.libraries.Values.Where{ $_.type -eq 'package' -and $_.path -notlike 'harfbuzzsharp.nativeassets*' }) {
    $folder = $assets.packageFolders.Keys.ForEach{ Join-Path $_ $package.path }.Where({ Test-Path -LiteralPath $_ }, 'First')[0]
    foreach ($file in $package.files -match '(licen[cs]e|notices)\.(txt|md)$') {
        $name = "$($package.path.Split('/')[0]).$(Split-Path $file -Leaf)"
        Copy-Item -LiteralPath (Join-Path $folder $file) -Destination (Join-Path $notices $name)
    }
}
