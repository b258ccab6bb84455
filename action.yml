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
  since:
    description: A git revision. The job fails only on findings that are new since then, and its summary says what the change grants.
    default: ""
  checkout-path:
    description: The folder that the repository was checked out into. By default it is the workspace, or the only repository in it.
    default: ""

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
        overwrite-settings: false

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
        SINCE: ${{ inputs.since }}
        CHECKOUT_PATH: ${{ inputs.checkout-path }}
      run: |
        lint=$RUNNER_TEMP/manifest-lint/bin/manifest-lint
        sarif=$RUNNER_TEMP/manifest-lint.sarif
        rm -f "$sarif"

        case $UPLOAD in
            true | True | TRUE) upload=true ;;
            false | False | FALSE) upload=false ;;
            *)
                echo "::error::The input upload must be true or false."
                echo "status=2" >>"$GITHUB_OUTPUT"
                exit 0
                ;;
        esac

        # Code scanning wants paths from the top of the repository, which actions/checkout may have put in a folder.
        read -r -d '' -a arguments <<<"$ARGS" || true
        checkout=${CHECKOUT_PATH:-.}
        repositories=(./*/.git)
        if [ -z "${CHECKOUT_PATH:-}" ] && [ ! -e .git ] && [ "${#repositories[@]}" = 1 ] && [ -e "${repositories[0]}" ]; then
            checkout=${repositories[0]%/.git}
        fi
        if [ "$checkout" != . ]; then arguments=(--source-root "$checkout" "${arguments[@]}"); fi
        echo "checkout=$(cd "$checkout" && pwd)" >>"$GITHUB_OUTPUT"

        # GitHub gives zeros as the commit before a branch's first push.
        since=()
        if [[ ${SINCE:-} =~ [^0] ]]; then since=(--since "$SINCE"); fi

        status=0
        if [ $upload = false ]; then
            "$lint" check --fail-on "$FAIL_ON" --format github "${since[@]}" "${arguments[@]}" || status=$?
        elif [ "${#since[@]}" = 0 ]; then
            "$lint" check --fail-on "$FAIL_ON" --format sarif --output "$sarif" "${arguments[@]}" || status=$?
        else
            # The whole report is uploaded, since one of only the new findings would close the alerts for the old.
            "$lint" check --format sarif --output "$sarif" "${arguments[@]}" --fail-on never --quiet || status=$?
        fi
        # So would the report of a failed run.
        if [ "$status" -lt 2 ] && [ -f "$sarif" ]; then echo "sarif=$sarif" >>"$GITHUB_OUTPUT"; fi
        if [ $upload = true ] && [ "${#since[@]}" != 0 ] && [ "$status" -lt 2 ]; then
            "$lint" check --fail-on "$FAIL_ON" "${since[@]}" "${arguments[@]}" || status=$?
        fi
        echo "status=$status" >>"$GITHUB_OUTPUT"

        if [ "${#since[@]}" != 0 ] && [ "$status" -lt 2 ]; then
            # impact takes only the options that say how to read the project.
            reading='^--(dialect|include-?path|include-?root|source-root|config|exclude)'
            options=()
            for ((i = 0; i < ${#arguments[@]}; i++)); do
                if [[ ${arguments[i]} =~ $reading= ]]; then
                    options+=("${arguments[i]}")
                elif [[ ${arguments[i]} =~ $reading$ ]]; then
                    options+=("${arguments[@]:i:2}")
                fi
            done
            "$lint" impact "$SINCE" --format markdown "${options[@]}" >>"${GITHUB_STEP_SUMMARY:-/dev/null}" ||
                echo "::warning::The job summary does not say what this change grants; the log says why."
        fi

    - uses: github/codeql-action/upload-sarif@v4
      if: steps.check.outputs.sarif != ''
      with:
        sarif_file: ${{ steps.check.outputs.sarif }}
        category: ${{ inputs.category }}
        checkout_path: ${{ steps.check.outputs.checkout }}

    - name: Fail on findings
      shell: bash
      env:
        STATUS: ${{ steps.check.outputs.status }}
      run: exit "$STATUS"
