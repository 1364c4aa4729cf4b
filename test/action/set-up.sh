#!/usr/bin/env bash
# Installs actionlint and git-lfs into this folder, where the machine lacks them. The tests skip what needs a missing one.
set -euo pipefail
cd "$(dirname "$0")"
tools=$PWD/.tools
PATH=$tools/bin:$PATH

has() { command -v "$1" > /dev/null; }

missing=()
for tool in actionlint git-lfs "$@"; do has "$tool" || missing+=("$tool"); done
[ ${#missing[@]} -gt 0 ] || exit 0

mkdir -p "$tools/bin"
echo '*' > "$tools/.gitignore"
for tool in "${missing[@]}"; do
  if has micromamba && micromamba create --quiet --yes --prefix "$tools/$tool" --channel conda-forge "$tool" > /dev/null; then
    ln -sf "../$tool/bin/$tool" "$tools/bin/"
  elif [ "$tool" = actionlint ] && has go; then
    GOBIN=$tools/bin go install github.com/rhysd/actionlint/cmd/actionlint@v1.7.12 || echo 'actionlint could not be built.' >&2
  else
    echo "$tool is not installed, so what needs it is not tested." >&2
  fi
done
