#!/usr/bin/env bash
# tidy.sh BUILD JOBS CLANG_TIDY: runs it over a configured native build, and over the bindings.
# Most of its time goes on the libraries' headers, once for each file, so it reads the unity files.
set -euo pipefail

# The flags are those of GCC and Emscripten, and some mean nothing to clang-tidy.
tidy=("$3" --quiet --config-file=.clang-tidy --extra-arg=-Wno-unused-command-line-argument)
status=0

# Without its count of the warnings that it hid, which are all in other people's headers.
quietly() { "$@" 2>&1 | { grep --line-buffered -vE '^[0-9]+ warnings? generated' || true; }; }

sed -n 's/^ *"file": "\(.*\)",\{0,1\}$/\1/p' "$1/compile_commands.json" | sort -u | tr '\n' '\0' |
  quietly xargs -0 -n 1 -P "$2" "${tidy[@]}" -p "$1" || status=1

# This check runs only for targets without threads, and takes a template's constexpr for a race.
tidy+=(--checks=-bugprone-dynamic-static-initializers)
read -ra emscripten_flags <<<"$(em++ --cflags)"
quietly "${tidy[@]}" wasm/*.cpp wasm/node/*.cpp -- "${emscripten_flags[@]}" -std=c++20 \
  -Wall -Wextra -I "$PWD/core" -isystem "$1/dependencies" || status=1
exit $status
