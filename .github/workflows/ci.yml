name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    strategy:
      matrix:
        java: [17, 25]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - run: .ci/run

  speed:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      # HEAD is the pull request merged into its base, so its first parent is that base.
      - name: Compare with the base branch
        shell: bash
        run: scripts/bench ab HEAD^1 HEAD --cells all --format markdown | tee -a "$GITHUB_STEP_SUMMARY"

  # Builds and runs the code, and so may only read.
  track:
    if: github.event_name == 'push'
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    outputs:
      rows: ${{ steps.rows.outputs.rows }}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Time this commit against the reference
        timeout-minutes: 80
        run: scripts/bench track HEAD --file "$RUNNER_TEMP/rows.csv"
      - name: Pass on the rows, even of a run that failed later
        id: rows
        if: ${{ !cancelled() }}
        run: |
          if [ -f "$RUNNER_TEMP/rows.csv" ]; then
            echo "rows=$(base64 -w0 "$RUNNER_TEMP/rows.csv")" >>"$GITHUB_OUTPUT"
          fi
      - name: List the changes
        run: |
          tail -n +2 "$RUNNER_TEMP/rows.csv" >>results/tracking.csv
          scripts/bench history --format markdown >>"$GITHUB_STEP_SUMMARY"

  # May write, and so builds nothing. A push with this token starts no workflow.
  keep-rows:
    needs: track
    if: ${{ !cancelled() && needs.track.outputs.rows != '' }}
    runs-on: ubuntu-24.04
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - name: Add the rows to results/tracking.csv on main
        env:
          ROWS: ${{ needs.track.outputs.rows }}
        shell: bash
        run: base64 -d <<<"$ROWS" | .ci/keep-rows main
