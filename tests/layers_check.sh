#!/usr/bin/env bash
# Shows that scripts/check_includes.sh passes what is allowed, and fails on each kind of fault.
set -euo pipefail
check=$PWD/scripts/check_includes.sh
tree=$(mktemp -d)
trap 'rm -r "$tree"' EXIT
cd "$tree"
mkdir -p core/base web/src/engine

while read -r expected file line; do
  mkdir -p "$(dirname "$file")"
  echo "$line" >"$file"
  found=passes
  "$check" >/dev/null || found=fails
  [ $found = "$expected" ] || { echo "The check $found on $file: $line" && exit 1; }
  rm "$file"
done <<'END'
passes core/routing/a.h #include "network/graph.h"
fails core/network/a.h #include "routing/fit.h"
fails core/network/a.h #include <routing/fit.h>
fails core/network/a.h #include "graph.h"
fails core/api/a.h #include <emscripten/bind.h>
fails core/attic/a.h #pragma once
passes web/src/views/watch/a.ts import { a } from "../../state/view";
passes web/src/views/watch/parts/a.ts import { a } from "../names";
fails web/src/views/watch/a.ts } from "../compare/plots";
fails web/src/views/watch/a.ts import "../../app/app.css";
fails web/src/engine/a.ts export { a } from "../link/keys";
fails web/src/state/a.ts await import("./../ui/format");
END
