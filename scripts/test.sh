# shellcheck shell=bash
# The stages of `./run test`, and the count that ends it. Sourced by ./run.

stages='lint native sanitize wasm tidy package browser'
# These share no build folder with another stage, and wait on no clock, so they can run on whatever
# processor time the others leave.
side_stages='lint sanitize tidy'
tally_file=build/test/tally
runner_output=build/test/output

stage_needs() {
  case $1 in
    lint) echo lint node ;;
    native) echo native googletest glpk ;;
    sanitize) echo native googletest clang ;;
    wasm) echo site googletest ;;
    tidy) echo native site googletest tidy ;;
    browser) echo native site chromium firefox webkit ;;
    package) echo native site googletest chromium git pandas ;;
    *) return 1 ;;
  esac
}

# tally PASSED FAILED
tally() { echo "$1 $2" >>"$tally_file"; }

# Lists the lines of its input as skipped, one for each test or suite.
skip() { sed 's/^ */skipped: /' >>"$tally_file"; }

# check NAME COMMAND...: one test, which passes if the command does.
check() {
  say "$1"
  if "${@:2}"; then tally 1 0; else tally 0 1; fi
}

# with_version_14 TOOL COMMAND...: one test, whose command is given the tool's path. Another
# version would find faults that version 14 does not, and miss some that it does.
with_version_14() {
  local tool
  if tool=$(version_14_of "$1"); then
    check "$1" "${@:2}" "$tool"
  else
    skip <<<"$1, because version 14 is not on PATH"
  fi
}

# counted LOG PASSED FAILED SKIPPED COMMAND...: runs a test runner, and counts the lines of LOG that
# match the patterns. A runner that fails without saying which test, or runs none, is one failure.
counted() {
  local log=$1 passed failed status=0
  rm -f "$log"
  "${@:5}" 2>&1 | tee "$runner_output" || status=$?
  grep -aE "$4" "$log" | skip || true
  passed=$(grep -avE "$4" "$log" | grep -acE "$2" || true)
  failed=$(grep -acE "$3" "$log" || true)
  if [ "${failed:-0}" -eq 0 ] && { [ $status -ne 0 ] || [ "${passed:-0}" -eq 0 ]; }; then failed=1; fi
  tally "${passed:-0}" "${failed:-0}"
}

googletest_patterns=('\[ +OK \]' '\[ +FAILED +\].* ms\)' '\[ +(SKIPPED +\].* ms\)|DISABLED +\])')

# googletest KIND [LAUNCHER...]
googletest() {
  counted "build/$1/Testing/Temporary/LastTest.log" "${googletest_patterns[@]}" \
    "${@:2}" ctest --test-dir "build/$1" -j "$JOBS" --output-on-failure
  local suite
  for suite in $(printf '%s\n' tests/*/*_test.cpp | cut -d / -f 1,2 | uniq); do
    grep -qx "${suite#*/}" "build/$1/suites.txt" || skip <<<"all of $suite, which this build leaves out"
  done
}

# on_sources PATTERN... -- COMMAND...: runs the command on the project's files that match.
on_sources() {
  local patterns=() file
  while [ "$1" != -- ]; do
    patterns+=("$1")
    shift
  done
  git ls-files --cached --others --exclude-standard -- "${patterns[@]}" |
    while read -r file; do [ ! -f "$file" ] || printf '%s\0' "$file"; done | xargs -0 "${@:2}"
}

is_formatted() { on_sources '*.cpp' '*.h' -- "$1" --dry-run --Werror; }

stage_lint() {
  with_version_14 clang-format is_formatted
  check 'Includes and imports run one way' scripts/check_includes.sh
  check 'That check can fail' tests/layers_check.sh
  check 'Set-up on each kind of system' tests/setup_check.sh
  check ShellCheck on_sources '*.sh' run .ci/run tests/fuzz/run -- shellcheck --external-sources
  check Biome npm run --prefix web --silent lint
  check TypeScript npm run --prefix web --silent typecheck
  # pandas has no types of its own.
  check mypy mypy --strict --ignore-missing-imports --cache-dir=build/mypy examples/python
  check 'The link fuzzer compiles' node tests/fuzz/link_fuzzer.mjs 0
}

stage_native() {
  build native all eonlab_bench
  googletest native
}

stage_sanitize() {
  build sanitize all eonlab_fuzz
  # Older sanitizer runtimes crash at start where a recent kernel randomises addresses widely.
  if setarch -R true 2>/dev/null; then googletest sanitize setarch -R; else googletest sanitize; fi
}

stage_wasm() {
  build wasm all
  googletest wasm
}

stage_tidy() {
  configure tidy
  with_version_14 clang-tidy scripts/tidy.sh build/tidy "$JOBS"
}

stage_browser() {
  build_command
  build_site
  counted "$runner_output" '^ +(✓|ok) +[0-9]+ ' '^ +(✘|x) +[0-9]+ ' '^ +- +[0-9]+ ' \
    env FORCE_COLOR=0 JOBS="$JOBS" npm test --prefix web --silent -- --reporter=list
}

stage_package() {
  build_packages
  counted "$runner_output" '^ok ' '^not ok ' '^ok .* # (SKIP|TODO)' \
    node --test --test-reporter=tap tests/package/*.test.mjs
  # Node is slow to start, so its command gets only the tests that lean on cli/platform.h.
  local chosen='*FindsFiles*:*SystemsCause:*Link*:*Pipe:*CtrlC*:*AfterAKill:*NeverTouches*'
  build native cli_tests
  counted "$runner_output" "${googletest_patterns[@]}" \
    env EONLAB_TESTED="$PWD/build/npm/lib/cli.js" build/native/bin/cli_tests --gtest_filter="$chosen"
}

# Prints "N passed, N failed, N skipped" for these tally files.
summary() {
  awk '/^skipped/ { skipped++; next } { passed += $1; failed += $2 }
    END { printf "%d passed, %d failed, %d skipped\n", passed, failed, skipped }' "$@"
}

# A stage that fails does not stop the others, so that one run shows every fault.
run_stage() (
  TIMEFORMAT='%0R s, CPU %0U s + %0S s'
  tally_file=build/test/$1.tally
  runner_output=build/test/$1.output
  say "Stage: $1"
  set +e
  { time { (set -e; "stage_$1") 2>&3; }; } 3>&2 2>"build/test/$1.time"
  # shellcheck disable=SC2181 # In a condition, `set -e` would do nothing.
  [ $? -eq 0 ] || tally 0 1
)

# The side stages whose output is still to be shown, each as PROCESS:STAGE.
aside=

start_aside() {
  say "Stage $1 runs beside the others, into build/test/$1.log"
  # In a process group of its own, so that one signal ends all that it has started.
  set -m
  (
    # Bash 3.2 has no BASHPID.
    renice -n 10 -p "$(exec sh -c 'echo $PPID')" >/dev/null 2>&1 || true
    run_stage "$1"
  ) </dev/null >"build/test/$1.log" 2>&1 &
  set +m
  aside+=" $!:$1"
}

# show_aside ended|all: prints the output of those that have ended, or waits for them all.
show_aside() {
  local one
  for one in $aside; do
    [ "$1" = all ] || ! kill -0 "${one%:*}" 2>/dev/null || continue
    wait "${one%:*}" || echo 0 1 >>"build/test/${one#*:}.tally"
    aside=${aside/ $one/}
    cat "build/test/${one#*:}.log"
  done
}

stop_aside() {
  local one
  for one in $aside; do kill -- "-${one%:*}" 2>/dev/null || true; done
}

run_stages() {
  local stage in_turn=''
  trap stop_aside EXIT
  # A tool may answer Ctrl-C with a plain failure, after which the next stage would start.
  trap 'exit 130' INT
  for stage in "$@"; do
    touch "build/test/$stage".{tally,time}
    if [ $# -gt 1 ] && [ "$JOBS" -gt 1 ] && [[ " $side_stages " == *" $stage "* ]]; then
      start_aside "$stage"
    else
      in_turn+=" $stage"
    fi
  done
  for stage in $in_turn; do
    run_stage "$stage"
    show_aside ended
  done
  show_aside all
}

run_tests() {
  local asked=${*:-$stages} chosen='' stage groups=''
  for stage in $asked; do
    groups+=" $(stage_needs "$stage")" || refuse "'$stage' is not a stage. They are: $stages"
    [[ "$chosen " == *" $stage "* ]] || chosen+=" $stage"
  done
  # shellcheck disable=SC2086 # Split into the groups.
  need $groups
  # shellcheck disable=SC2034 # Read by `configure`.
  with_tests=ON

  rm -rf build/test
  mkdir -p build/test
  # shellcheck disable=SC2086 # Split into the stages.
  run_stages $chosen

  echo
  for stage in $chosen; do
    printf '%-9s %s in %s\n' "$stage" "$(summary "build/test/$stage.tally")" "$(<"build/test/$stage.time")"
    sed -n 's/^skipped/          &/p' "build/test/$stage.tally"
  done
  summary build/test/*.tally | tee build/test/summary
  grep -q ' 0 failed' build/test/summary
}
