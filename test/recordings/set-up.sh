#!/usr/bin/env bash
# Installs the real OpenAI and Anthropic SDKs, for Node and for Python, into this folder.
set -euo pipefail
cd "$(dirname "$0")"

[ node_modules/.package-lock.json -nt package-lock.json ] ||
  npm ci --engine-strict=false --no-audit --no-fund --loglevel=error
[ .venv/ready -nt requirements.txt ] || {
  python3 -m venv .venv
  .venv/bin/pip install --quiet --disable-pip-version-check --requirement requirements.txt
  touch .venv/ready
}
