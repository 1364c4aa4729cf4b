name: Greenproof commands
on:
  issue_comment:
    types: [created]
permissions:
  actions: write
  contents: read
  pull-requests: write
jobs:
  answer:
    if: github.event.issue.pull_request && contains(github.event.comment.body, '/greenproof')
    runs-on: ubuntu-latest
    steps:
      # The default branch, for the action itself. Nothing of the pull request is checked out.
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: ./
