#!/usr/bin/env bash
# Runs the workflow that init writes under the act runner, on this machine, in a network that has only loopback.
set -euo pipefail
cd "$(dirname "$0")/../.."
bash test/action/set-up.sh act
GREENPROOF_ACT=1 exec unshare --map-root-user --net sh -c 'ip link set lo up && exec npx vitest run test/action/act.test.ts'
