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
        run: |
          scripts/bench ab HEAD^1 HEAD --cells all --format markdown |
            tee -a "$GITHUB_STEP_SUMMARY" "$RUNNER_TEMP/verdicts.md"
      - name: Say where the time went, in the first three slower cells
        if: failure()
        shell: bash
        run: |
          mapfile -t cells < <(sed -n 's/^ *scripts.bench explain .* --cell //p' "$RUNNER_TEMP/verdicts.md")
          for cell in "${cells[@]:0:3}"; do
            scripts/bench explain HEAD^1 HEAD --cell "$cell" --format markdown >"$RUNNER_TEMP/cause.md"
            { echo; head -n 9 "$RUNNER_TEMP/cause.md"; } >>"$GITHUB_STEP_SUMMARY"
          done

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

  # Comes last, so that a loss is on record before it fails the run.
  check:
    needs: [track, keep-rows]
    if: ${{ !cancelled() && needs.track.outputs.rows != '' }}
    runs-on: ubuntu-24.04
    timeout-minutes: 10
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
      - name: Fail if this commit lost speed or allocates more
        env:
          ROWS: ${{ needs.track.outputs.rows }}
        shell: bash
        run: |
          base64 -d <<<"$ROWS" | tail -n +2 >>results/tracking.csv
          scripts/bench history --check --format markdown | tee -a "$GITHUB_STEP_SUMMARY"
