# shellcheck shell=sh disable=SC2154
# Builds the jar of a checkout if its sources have changed. The archive does not include this file.
# bin/manifest-lint sources it, and provides $home, $work, $jar, fail and require_java_17.

is_stale() {
    [ -f "$jar" ] && [ -f "$work/built" ] || return 0
    # Folders are included, so that a deleted file counts as a change.
    [ -n "$(cd "$home" && find pom.xml ./*/pom.xml ./*/src/main -newer "$work/built" 2>/dev/null)" ]
}

# Prints a process's id and its start time, because ids are reused. The time is left out if it cannot be found.
identify() {
    if [ -r "/proc/$1/stat" ]; then
        echo "$1 $(sed 's/.*) //' "/proc/$1/stat" 2>/dev/null | cut -d ' ' -f 20)"
    elif started=$(TZ=UTC LC_ALL=C ps -o lstart= -p "$1" 2>/dev/null) || kill -0 "$1" 2>/dev/null; then
        echo "$1 $started"
    fi
}

lock() {
    waited=0
    until [ ! -d "$work/lock" ] && ln -s "$(identify $$)" "$work/lock" 2>/dev/null; do
        holder=$(readlink "$work/lock")
        waited=$((waited + 1))
        [ "$waited" -le 900 ] || fail "gave up waiting for $work/lock; remove it if no other manifest-lint is running"
        if [ -n "$holder" ] && [ "$holder" = "$(identify "${holder%% *}")" ]; then
            [ "$waited" != 3 ] || echo "manifest-lint: waiting for process ${holder%% *} to finish the build" >&2
            sleep 1
        elif { [ -h "$work/lock" ] || [ -e "$work/lock" ]; } && [ "$(readlink "$work/lock")" = "$holder" ]; then
            rm -f "$work/lock" 2>/dev/null || fail "cannot remove $work/lock, which no running build holds"
        fi
    done
    trap 'rm -f "$work/lock"' EXIT
    trap 'exit 2' HUP INT TERM
}

unlock() {
    rm -f "$work/lock"
    trap - EXIT HUP INT TERM
}

build() {
    command -v mvn >/dev/null || fail "Maven is not installed; it is needed to build manifest-lint from this checkout"
    require_java_17
    { mkdir -p "$work" && [ -w "$work" ]; } 2>/dev/null || fail "cannot build in $home, which is not writable"
    lock
    if is_stale; then
        echo "manifest-lint: building; this takes a minute or two the first time" >&2
        touch "$work/building" || fail "cannot write in $work"
        if ! (cd "$home" && mvn --batch-mode -Dquick -Dmaven.test.skip=true package) \
            >"$work/build.log" 2>&1 </dev/null; then
            grep ERROR "$work/build.log" | head -n 8 >&2
            fail "the build failed; see $work/build.log"
        fi
        # A copy, so that a later mvn run cannot change the jar under a running check.
        { cp "$home/cli/target/quick/manifest-lint.jar" "$jar.new" && mv "$jar.new" "$jar" && mv "$work/building" "$work/built"; } ||
            fail "cannot write $jar"
    fi
    unlock
}

if is_stale; then
    build
fi
