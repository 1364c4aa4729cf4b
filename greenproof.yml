# This repository gates itself: with the example agent, and with its own tests and checks.
scenarios: scenarios/suite
agent:
  module: scenarios/agent/adapter.mjs
