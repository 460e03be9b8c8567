# shellcheck shell=bash
# The CMake builds, the site and the packages. Sourced by ./run.

JOBS=${JOBS:-$(getconf _NPROCESSORS_ONLN)}
with_tests=OFF
export EONLAB_BIN=$PWD/build/bin/eonlab
export EONLAB_WASM=$PWD/build/wasm/bin

# configure native|sanitize|wasm|tidy: prepares the folder of that name in build/.
configure() {
  local common=(-S . -B "build/$1" -G Ninja --log-level=WARNING
    -DCMAKE_UNITY_BUILD=ON -DEONLAB_TESTS="$with_tests")
  case $1 in
    native) cmake "${common[@]}" -DCMAKE_BUILD_TYPE=Release ;;
    sanitize)
      cmake "${common[@]}" -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_COMPILER=clang++ \
        -DCMAKE_CXX_FLAGS=-O1 -DEONLAB_COLD_FLAGS=-O0 -DEONLAB_SANITIZE=ON -DEONLAB_UNITE_TARGETS=ON
      ;;
    tidy)
      cmake "${common[@]}" -DCMAKE_BUILD_TYPE=Release -DEONLAB_UNITE_TARGETS=ON -DEONLAB_TESTS_AS_ONE=ON
      ;;
    wasm)
      emcmake cmake "${common[@]}" -DCMAKE_BUILD_TYPE=Release -DEONLAB_COLD_FLAGS=-Oz \
        -DCMAKE_CROSSCOMPILING_EMULATOR="$(command -v node)"
      ;;
  esac >/dev/null
}

# build native|sanitize|wasm TARGET...
build() {
  local kind=$1
  shift
  say "Building $* ($kind)"
  configure "$kind"
  # Debian's Emscripten keeps its JavaScript there, where only Debian's own Node would look.
  NODE_PATH=${NODE_PATH:-/usr/share/nodejs} cmake --build "build/$kind" -j "$JOBS" --target "$@" >&2
}

# The benchmark of the first release, from the history, in build/release.
build_first_release() {
  local commit=49cafa9
  [ ! -x build/release/bin/eonlab_bench ] || return 0
  git cat-file -e $commit 2>/dev/null || refuse "The part 'ratios' needs commit $commit. Clone with the whole history."
  say "Building the first release, to compare with"
  mkdir -p build/release/source
  git archive $commit | tar -x -C build/release/source
  cmake -S build/release/source -B build/release -G Ninja --log-level=WARNING \
    -DCMAKE_UNITY_BUILD=ON -DEONLAB_TESTS=OFF -DCMAKE_BUILD_TYPE=Release >/dev/null
  cmake --build build/release -j "$JOBS" --target eonlab_bench >&2
}

build_command() {
  build native eonlab_cli
  mkdir -p build/bin
  install build/native/bin/eonlab "$EONLAB_BIN"
}

build_site() {
  build wasm eonlab_wasm
  say "Bundling the page"
  rm -rf build/site
  node web/tools/build.mjs >&2
  node scripts/notices.mjs site build/site
}

release_version() { sed -n 's/^project(eonlab VERSION \([0-9.]*\).*/\1/p' CMakeLists.txt; }

# The npm package, unpacked, in build/npm.
build_npm() {
  build wasm eonlab_node
  say "Bundling the npm package"
  rm -rf build/npm
  node web/tools/package.mjs build/npm "$(release_version)" >&2
  node scripts/notices.mjs npm build/npm
}

build_packages() {
  local name native out=$PWD/build/package
  name=eonlab-$(release_version)
  native=$name-$(uname -sm | tr '[:upper:] ' '[:lower:]-')
  rm -rf "$out"
  build_command
  build_site
  build_npm

  cmake --install build/native --prefix "$out/$native" --strip >/dev/null
  node scripts/notices.mjs native "$out/$native/share/doc/eonlab"
  (cd "$out" && cmake -E tar czf "$native.tar.gz" "$native" && rm -r "$native")
  # With index.html at the top, where course platforms look for it.
  (cd build/site && cmake -E tar cf "$out/$name-site.zip" --format=zip -- *)
  cp build/site/eonlab.html "$out/$name.html"
  (cd "$out" && npm pack --offline --loglevel error ../npm >/dev/null)
  (cd "$out" && cmake -E sha256sum eonlab-* >SHA256SUMS)
  say "Packed in build/package"
  ls -1 "$out" >&2
}
