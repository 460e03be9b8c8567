#!/usr/bin/env bash
# Checks that each layer of the core and of the page uses only those listed before it, that no view
# uses another, and that the core knows nothing of the browser or the tests. Run it from the top.
set -euo pipefail

# shellcheck disable=SC2016 # The dollars are awk's.
find core/*/ web/src/*/ -type f -exec awk '
  function complain(fault) {
    printf "%s:%d: %s\n", FILENAME, FNR, fault
    failed = 1
  }
  # Its layer, or with `view` set its view if it is in one.
  function room(path, view,    parts) {
    sub(/^web\/src/, "web", path)
    split(path, parts, "/+")
    return parts[1] "/" parts[2] (view && parts[2] == "views" ? "/" parts[3] : "")
  }
  function use(path) {
    if (!(room(path) in height)) complain(path " is in no layer")
    else if (room(path, 1) != room(FILENAME, 1) && height[room(path)] >= height[room(FILENAME)])
      complain(room(FILENAME, 1) " must not use " path)
  }
  BEGIN {
    for (i = split("base network routing simulation formats api cli", layers); i; i--)
      height["core/" layers[i]] = i
    for (i = split("script engine link state ui map charts setup views app", layers); i; i--)
      height["web/" layers[i]] = i
  }
  FNR == 1 { use(FILENAME) }
  FILENAME ~ /^core/ && /^ *# *include *[<"]/ {
    split($0, pieces, /[<">]/)
    if (pieces[2] ~ /^emscripten/) complain("the core must not know of the browser")
    else if (/include *"/ || room("core/" pieces[2]) in height) use("core/" pieces[2])
  }
  FILENAME ~ /^web/ && match($0, /(from|import) *\(?"\.[^"]*/) {
    path = substr($0, RSTART, RLENGTH)
    sub(/.*"(\.\/)?/, "", path)
    path = FILENAME "/../" path
    while (sub(/[^\/]+\/+\.\.\//, "", path)) continue
    use(path)
  }
  END { exit failed }
' {} +
