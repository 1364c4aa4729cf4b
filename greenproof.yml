# This repository gates itself: with the example agent, and with its own tests.
scenarios: scenarios/suite
agent:
  module: scenarios/agent/adapter.mjs
verify:
  - name: tests
    run: npm test -- --reporter=default --reporter=junit --outputFile.junit=artifacts/junit.xml
    junit: artifacts/junit.xml
baseline:
  setup: npm ci
gate:
  exempt:
    paths: [docs, README.md]
