#!/bin/bash
# Runs the Windows tests on node.exe under Wine. Arguments go to Vitest. WINE_FOLDER keeps what is set up between runs.
set -euo pipefail
cd "$(dirname "$0")/../.."
folder=${WINE_FOLDER:-${XDG_CACHE_HOME:-$HOME/.cache}/tap-harness-wine}

sh scripts/set-up.sh windows
bash scripts/wine/set-up.sh "$folder"
folder=$(cd "$folder" && pwd -P)

# One server for the whole run spares each start a boot. Ending it ends whatever the tests have left in this prefix.
export WINEPREFIX=$folder/prefix
trap 'wineserver --kill || true' EXIT
wineserver --persistent || true
"$folder/node" -p '`node.exe ${process.version} under Wine`'

WINDOWS_NODE=$folder/node ACTION_NODE=$folder/node TMPDIR=$folder/d/a \
  npx vitest run --config __tests__/windows/vitest.config.mjs "$@"
