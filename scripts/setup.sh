# shellcheck shell=bash
# Finds the tools that a command needs. On Debian 12 it installs the missing ones; elsewhere it
# names them. Sourced by ./run.

oldest_node=20
own_node=$PWD/build/node
# Where there is a private Node, it is because the system's is too old.
PATH=$own_node/bin:$PATH

say() { printf '\n==> %s\n' "$*" >&2; }

refuse() {
  printf '%s\n' "$*" >&2
  exit 2
}

on_path() { command -v "$1" >/dev/null; }

on_debian_12() {
  grep -qsx 'ID=debian' /etc/os-release && grep -qsx 'VERSION_ID="12"' /etc/os-release
}

# The first of these programs that is on PATH.
first_on_path() {
  local name
  for name in "$@"; do command -v "$name" && return; done
  return 1
}

# Each program that `group` needs, as NAME[|OTHER NAME]=DEBIAN PACKAGE. A package with no program
# has no name: away from Debian 12 it is CMake that looks for it, and names it if it is missing.
requirements() {
  local cmake='cmake=cmake ninja=ninja-build'
  local headers='=nlohmann-json3-dev =libfmt-dev =libfast-float-dev =librapidxml-dev =libstb-dev'
  case $1 in
    native) echo "$cmake $headers =libcli11-dev ${CXX:-c++}=g++" ;;
    site) echo "$cmake $headers emcmake=emscripten $(requirements node)" ;;
    node) echo 'node=nodejs npm=npm =ca-certificates' ;;
    googletest) echo '=libgtest-dev =libgmock-dev =googletest' ;;
    clang) echo 'clang++=clang =libclang-rt-dev' ;;
    tidy) echo 'clang-tidy=clang-tidy' ;;
    lint) echo 'git=git clang-format=clang-format shellcheck=shellcheck' ;;
    chromium) echo "${CHROMIUM:-chromium|chromium-browser|google-chrome}=chromium =fonts-dejavu-core" ;;
    firefox) echo "${FIREFOX:-firefox-esr|firefox}=firefox-esr" ;;
    git) echo 'git=git' ;;
    slurm) echo 'slurmctld=slurmctld slurmd=slurmd sbatch=slurm-client munged=munge ip=iproute2' ;;
  esac
}

is_present() {
  local names=${1%=*} package=${1#*=}
  if [ -n "$names" ]; then
    # shellcheck disable=SC2086 # Split into the alternatives.
    PATH=$PATH:/usr/sbin first_on_path ${names//|/ } >/dev/null
  elif on_debian_12; then
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ]
  fi
}

install_packages() {
  local as_root=
  if [ "$(id -u)" -ne 0 ]; then
    on_path sudo || refuse "There is no sudo here. As root, run: apt-get install --no-install-recommends $*"
    as_root=sudo
  fi
  say "Installing with ${as_root:+sudo }apt-get: $*"
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

ensure_recent_node() {
  local version
  version=$(node -p process.versions.node)
  [ "${version%%.*}" -lt $oldest_node ] || return 0
  on_debian_12 || refuse "Node $oldest_node or later is needed, but the one on PATH is $version."

  local package
  package=node-linux-$(node -p process.arch)
  say "Node $version is too old. Installing Node 22 for this checkout only, in build/node"
  mkdir -p "$own_node/bin"
  npm install --prefix "$own_node" --no-audit --no-fund --no-bin-links --loglevel error \
    "$package@22" npm@11
  ln -sf "../node_modules/$package/bin/node" "$own_node/bin/node"
  ln -sf ../node_modules/npm/bin/npm-cli.js "$own_node/bin/npm"
  ln -sf ../node_modules/npm/bin/npx-cli.js "$own_node/bin/npx"
  chmod +x "$own_node"/bin/*
  hash -r
}

ensure_node_modules() {
  [ web/node_modules/.package-lock.json -nt web/package-lock.json ] && return
  say "Installing the npm packages of web/package-lock.json in web/node_modules"
  npm ci --prefix web --no-audit --no-fund --loglevel error
}

# need GROUP...: returns once everything that these groups require is there.
need() {
  local group requirement all='' packages='' report=''
  for group in "$@"; do all+=" $(requirements "$group")"; done
  for requirement in $(tr ' ' '\n' <<<"$all" | sort -u); do
    is_present "$requirement" && continue
    packages+=" ${requirement#*=}"
    report+=$'\n'"  ${requirement%%[|=]*} (Debian package ${requirement#*=})"
  done
  if [ -n "$packages" ]; then
    on_debian_12 || refuse "These programs are needed, but are not on PATH:$report"
    # shellcheck disable=SC2086 # Split into the packages.
    install_packages $packages
  fi

  if [[ $all == *npm=* ]]; then
    ensure_recent_node
    ensure_node_modules
  fi
  CHROMIUM=${CHROMIUM:-$(first_on_path chromium chromium-browser google-chrome || true)}
  FIREFOX=${FIREFOX:-$(first_on_path firefox-esr firefox || true)}
  export CHROMIUM FIREFOX
}
