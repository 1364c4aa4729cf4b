#!/usr/bin/env bash
# Installs the real test runners into this folder, each where its toolchain is on the machine. The tests skip the others.
set -euo pipefail
cd "$(dirname "$0")"
tools=$PWD/.tools
mkdir -p "$tools"

has() { command -v "$1" > /dev/null; }

install_packages() {
  [ node_modules/.package-lock.json -nt package-lock.json ] || npm ci --engine-strict=false --no-audit --no-fund --loglevel=error
}

install_pytest() {
  has python3 && [ ! -x "$tools/venv/bin/pytest" ] || return 0
  python3 -m venv "$tools/venv" && "$tools/venv/bin/pip" install --quiet --disable-pip-version-check 'pytest>=8,<10'
}

# Maven fetches a plugin only when it is used, so one test is run. The tests then work offline.
install_maven_plugins() {
  has mvn && [ ! "$tools/maven/ready" -nt pom.xml ] || return 0
  mkdir -p "$tools/maven/src/test/java"
  cp pom.xml "$tools/maven"
  echo 'class ReadyTest { @org.junit.jupiter.api.Test void runs() {} }' > "$tools/maven/src/test/java/ReadyTest.java"
  mvn --batch-mode --quiet --file "$tools/maven/pom.xml" -Dmaven.repo.local="$tools/maven/repository" test && touch "$tools/maven/ready"
}

# conda-forge has a build. Compiling it takes minutes, so only a run that asks for all runners falls back to that.
install_nextest() {
  has cargo && ! has cargo-nextest && [ ! -x "$tools/bin/cargo-nextest" ] || return 0
  if has micromamba && micromamba create --quiet --yes --prefix "$tools/conda" --channel conda-forge cargo-nextest > /dev/null; then
    mkdir -p "$tools/bin" && ln -sf ../conda/bin/cargo-nextest "$tools/bin/"
  elif [ -n "${GREENPROOF_ALL_RUNNERS:-}" ]; then
    CARGO_PROFILE_DEV_DEBUG=0 cargo install --quiet cargo-nextest --version 0.9.152 --locked --debug \
      --no-default-features --features default-no-update --root "$tools"
  fi
}

for step in install_nextest install_packages install_pytest install_maven_plugins; do
  { "$step" || echo "$step failed, so its runner is not tested." >&2; } &
done
wait
