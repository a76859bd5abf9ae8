#!/usr/bin/env bash
# Puts hyparquet, a Parquet reader that shares no code with ours, in artifacts/. Without it the test that uses it is skipped.
set -euo pipefail
cd "$(dirname "$0")/../.."

if ! command -v npm >/dev/null; then
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes --no-install-recommends nodejs npm >/dev/null
fi
mkdir -p artifacts/parquet-reader
npm install --prefix artifacts/parquet-reader --no-save --no-audit --no-fund --ignore-scripts --loglevel=error hyparquet@1.33.0
