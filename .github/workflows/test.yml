name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      # A runner's profile is thrown away, so the tests may install the module in it.
      CISLUNAR_TEST_SCRATCH_PROFILE: '1'
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Install the independent Parquet reader
        run: tests/parquet-reader/install.sh

      # Third parties' files are not in the repository. With CI set, as GitHub sets it, their tests would fail instead of being skipped.
      # The tests that need a real Slurm are skipped too; .ci/run has them.
      - name: Build and test
        run: CI=false dotnet tool exec --yes PowerShell@7.6.10 -- ./build.ps1 ${{ runner.os == 'Linux' && 'Check' || 'Test' }}
