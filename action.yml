name: Greenproof
description: Decides whether a pull request does all that its issue asks and breaks nothing, and posts the evidence.
branding:
  icon: check-circle
  color: green

inputs:
  github-token:
    description: Reads the pull request and its issues, and posts the verdict. It is withheld from the agent and the tests.
    default: ${{ github.token }}
  config:
    description: The config file. By default greenproof.yml, in the working directory or its .github folder.
  working-directory:
    description: The folder that holds the project, and that all other paths are relative to.
    default: .
  report-dir:
    description: Where reports are written; in publish mode, where they were downloaded to.
    default: artifacts/reports
  name:
    description: Names the comment and the commit status. Give each gate of a repository its own.
    default: greenproof
  mode:
    description: gate, publish or command. The event decides (workflow_run publishes, issue_comment answers), and one that does not fit is refused.
  shard:
    description: I/N. Runs one share of the scenarios, writes its report and posts nothing.
  shards:
    description: A folder with the reports of all shards, which the gate takes instead of running the scenarios.
  mirror-status:
    description: With true, publish mode also sets the commit status that a fork's run could not, from that run's conclusion.

outputs:
  verdict:
    description: PASS, FAIL or BLOCKED. Empty where the step had no gate to run and did not fail, so test for PASS and never for its absence.
  coverage:
    description: The percentage of requirements that are covered. Empty where that gate is off.
  p0-count:
    description: How many P0 findings are not waived.
  report-dir:
    description: The absolute path of the reports.
  comment-url:
    description: The comment that was posted or edited.

runs:
  using: node24
  main: dist/action.js
