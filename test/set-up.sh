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

# uv installs these in seconds, where pip takes a minute. They need Python 3.10; without it their tests are skipped.
install_python_frameworks() {
  local venv=frameworks/.venv
  python3 -c 'import sys; sys.exit(sys.version_info < (3, 10))' 2> /dev/null || return 0
  [ ! "$venv/ready" -nt frameworks/requirements.txt ] || return 0
  python3 -m venv "$venv" &&
    "$venv/bin/pip" install --quiet --disable-pip-version-check uv &&
    "$venv/bin/uv" pip install --quiet --python "$venv/bin/python" --requirement frameworks/requirements.txt &&
    touch "$venv/ready"
}

{ install_python_frameworks || echo "Python's agent frameworks could not be installed, so they are not tested." >&2; } &
python=$!
bash recordings/set-up.sh &
recordings=$!
# Both use micromamba, whose cache does not bear two users at once.
{ bash runners/set-up.sh && bash action/set-up.sh; } &
runners=$!
install_chromium &
# npm hands the root's engine-strict down to its scripts, and one of the frameworks declares Node 22.
[ frameworks/node_modules/.package-lock.json -nt frameworks/package-lock.json ] ||
  npm ci --prefix frameworks --engine-strict=false --no-audit --no-fund --loglevel=error
wait $!
wait "$runners"
wait "$python"
wait "$recordings"
