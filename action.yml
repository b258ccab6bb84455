name: manifest-lint
description: Lints Fuchsia's component and packaging manifests, and Zzup's, and uploads the findings to code scanning.

inputs:
  args:
    description: Paths and options for `manifest-lint check`, separated by white space.
    default: .
  fail-on:
    description: The least level that fails the job (error, warning, note or never).
    default: error
  upload:
    description: With `true`, upload SARIF, which needs `security-events write`. With `false`, print annotations.
    default: "true"
  category:
    description: The code scanning category.
    default: manifest-lint

outputs:
  sarif:
    description: The path of the SARIF report, if one was written.
    value: ${{ steps.check.outputs.sarif }}

runs:
  using: composite
  steps:
    - uses: actions/setup-java@v5
      with:
        distribution: temurin
        java-version: "17"

    - id: sources
      name: Identify this version
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        digest=$(find pom.xml bin ./*/pom.xml ./*/src/main -type f | LC_ALL=C sort | git hash-object --stdin-paths | git hash-object --stdin)
        echo "digest=$digest" >>"$GITHUB_OUTPUT"

    - uses: actions/cache/restore@v4
      id: cache
      with:
        path: ${{ runner.temp }}/manifest-lint
        key: manifest-lint-${{ runner.os }}-${{ steps.sources.outputs.digest }}

    - name: Build
      if: steps.cache.outputs.cache-hit != 'true'
      shell: bash
      run: |
        "$GITHUB_ACTION_PATH/bin/manifest-lint" --version
        mkdir -p "$RUNNER_TEMP/manifest-lint/lib"
        cp -R "$GITHUB_ACTION_PATH/bin" "$RUNNER_TEMP/manifest-lint"
        cp "$GITHUB_ACTION_PATH/target/launcher/manifest-lint.jar" "$RUNNER_TEMP/manifest-lint/lib"

    # Saved now, since a job that fails on findings would not save it at its end.
    - uses: actions/cache/save@v4
      if: steps.cache.outputs.cache-hit != 'true'
      with:
        path: ${{ runner.temp }}/manifest-lint
        key: manifest-lint-${{ runner.os }}-${{ steps.sources.outputs.digest }}

    - id: check
      name: Check
      shell: bash
      env:
        ARGS: ${{ inputs.args }}
        FAIL_ON: ${{ inputs.fail-on }}
        UPLOAD: ${{ inputs.upload }}
      run: |
        sarif=$RUNNER_TEMP/manifest-lint.sarif
        rm -f "$sarif"
        report=(--format github)
        if [ "$UPLOAD" = true ]; then report=(--format sarif --output "$sarif"); fi
        read -r -d '' -a arguments <<<"$ARGS" || true
        status=0
        "$RUNNER_TEMP/manifest-lint/bin/manifest-lint" check --fail-on "$FAIL_ON" "${report[@]}" "${arguments[@]}" || status=$?
        echo "status=$status" >>"$GITHUB_OUTPUT"
        # The report of a failed run is incomplete, and uploading it would close alerts that still hold.
        if [ "$status" -lt 2 ] && [ -f "$sarif" ]; then echo "sarif=$sarif" >>"$GITHUB_OUTPUT"; fi

    - uses: github/codeql-action/upload-sarif@v4
      if: steps.check.outputs.sarif != ''
      with:
        sarif_file: ${{ steps.check.outputs.sarif }}
        category: ${{ inputs.category }}

    - name: Fail on findings
      shell: bash
      env:
        STATUS: ${{ steps.check.outputs.status }}
      run: exit "$STATUS"
