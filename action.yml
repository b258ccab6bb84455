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
    - uses: actions/setup-java@b6effb05e454b25005698d916606bdc6ffcbf961 # v5.7.0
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

    - uses: actions/cache/restore@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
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
    - uses: actions/cache/save@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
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
        PULL_BASE: ${{ github.event.pull_request.base.sha }}
        PULL_HEAD: ${{ github.event.pull_request.head.sha }}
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

        # Everything from `--` on is a path, so it is kept apart and always passed last.
        read -r -d '' -a words <<<"$ARGS" || true
        end=0
        while [ "$end" -lt "${#words[@]}" ] && [ "${words[end]}" != -- ]; do end=$((end + 1)); done
        arguments=("${words[@]:0:end}")
        paths=("${words[@]:end}")

        # Code scanning wants paths from the top of the repository, which actions/checkout may have put in a folder.
        checkout=${CHECKOUT_PATH:-.}
        repositories=(./*/.git)
        if [ -z "${CHECKOUT_PATH:-}" ] && [ ! -e .git ] && [ "${#repositories[@]}" = 1 ] && [ -e "${repositories[0]}" ]; then
            checkout=${repositories[0]%/.git}
        fi
        if [ "$checkout" != . ]; then arguments=(--source-root "$checkout" "${arguments[@]}"); fi
        echo "checkout=$(cd "$checkout" && pwd)" >>"$GITHUB_OUTPUT"

        commit() { git -C "$checkout" rev-parse --quiet --verify "$1^{commit}" 2>/dev/null; }
        # A pull request's base.sha can be older than the commit that GitHub merged it onto.
        if [ -n "${PULL_BASE:-}" ] && [ "$SINCE" = "$PULL_BASE" ] && [ "$(commit HEAD^2)" = "$PULL_HEAD" ]; then
            SINCE=$(commit HEAD^1)
        fi

        # With nothing to compare with, the job fails on any finding, so that no new one can pass.
        since=()
        all_count="Every finding counts, old ones included"
        if [[ ${SINCE:-} =~ ^0+$ ]]; then
            echo "::warning::$all_count, because this is the branch's first push and no commit came before it."
        elif [[ ${SINCE:-} =~ ^[0-9a-f]{40,64}$ ]] && commit HEAD >/dev/null &&
            ! git -C "$checkout" merge-base "$SINCE" HEAD >/dev/null 2>&1; then
            cause="A force push may have replaced it."
            if [ "$(git -C "$checkout" rev-parse --is-shallow-repository)" = true ]; then
                cause="The clone is shallow, so give actions/checkout fetch-depth: 0."
            fi
            echo "::warning::$all_count, because the clone has no history in common with $SINCE. $cause"
        elif [ -n "${SINCE:-}" ]; then
            since=(--since "$SINCE")
        fi

        status=0
        if [ $upload = false ]; then
            "$lint" check --fail-on "$FAIL_ON" --format github "${since[@]}" "${arguments[@]}" "${paths[@]}" || status=$?
        elif [ "${#since[@]}" = 0 ]; then
            "$lint" check --fail-on "$FAIL_ON" --format sarif --output "$sarif" "${arguments[@]}" "${paths[@]}" || status=$?
        else
            # The whole report is uploaded, since one of only the new findings would close the alerts for the old.
            "$lint" check --format sarif --output "$sarif" "${arguments[@]}" --fail-on never --quiet "${paths[@]}" || status=$?
        fi
        # So would the report of a failed run.
        if [ "$status" -lt 2 ] && [ -f "$sarif" ]; then echo "sarif=$sarif" >>"$GITHUB_OUTPUT"; fi
        if [ $upload = true ] && [ "${#since[@]}" != 0 ] && [ "$status" -lt 2 ]; then
            "$lint" check --fail-on "$FAIL_ON" "${since[@]}" "${arguments[@]}" "${paths[@]}" || status=$?
        fi
        echo "status=$status" >>"$GITHUB_OUTPUT"
        if [ "$status" = 1 ] && [ -z "${SINCE:-}" ]; then echo "::notice::$all_count, because the input since is empty."; fi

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

    - uses: github/codeql-action/upload-sarif@8aad20d150bbac5944a9f9d289da16a4b0d87c1e # v4.36.2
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
