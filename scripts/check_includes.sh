#!/usr/bin/env bash
# Checks that each layer of the core includes only those listed before it, and that
# the core knows nothing of the browser or the tests. Takes the core's folder, by default core/.
set -euo pipefail

# shellcheck disable=SC2016 # The dollars are awk's.
find "${1:-core}" -mindepth 2 \( -name '*.h' -o -name '*.cpp' \) -exec awk -v core="${1:-core}" '
  function complain(fault) {
    printf "%s:%d: %s\n", FILENAME, FNR, fault
    failed = 1
  }
  BEGIN {
    count = split("base network routing simulation formats api cli", layers)
    for (i = 1; i <= count; i++) height[layers[i]] = i
  }
  FNR == 1 {
    split(substr(FILENAME, length(core) + 2), parts, "/")
    own = parts[1]
    if (!(own in height)) complain(own " is not a layer of the core")
  }
  /^ *# *include *[<"]/ {
    split($0, pieces, /[<">]/)
    split(pieces[2], parts, "/")
    other = parts[1]
    if (other ~ /^emscripten/) complain("the core must not know of the browser")
    else if (other in height) {
      if (own in height && height[other] > height[own]) complain(own " must not include " pieces[2])
    } else if ($0 ~ /include *"/) complain("write " pieces[2] " from core/, starting with its layer")
  }
  END { exit failed }
' {} +
