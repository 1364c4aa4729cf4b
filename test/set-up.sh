#!/usr/bin/env bash
# What the tests need beyond the project's own packages: the agent frameworks, test runners, and a browser.
set -euo pipefail
cd "$(dirname "$0")"

install_chromium() {
  [ -n "${CHROMIUM:-}" ] || command -v chromium chromium-browser google-chrome > /dev/null && return
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  { "${as_root[@]}" apt-get update -qq && "${as_root[@]}" apt-get install -y -qq --no-install-recommends chromium; } > /dev/null ||
    { echo 'Install Chromium, or set CHROMIUM to its path.' >&2; return 1; }
}

bash runners/set-up.sh &
runners=$!
install_chromium &
# npm hands the root's engine-strict down to its scripts, and one of the frameworks declares Node 22.
[ frameworks/node_modules/.package-lock.json -nt frameworks/package-lock.json ] ||
  npm ci --prefix frameworks --engine-strict=false --no-audit --no-fund --loglevel=error
wait $!
wait "$runners"
