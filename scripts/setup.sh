# shellcheck shell=bash
# Finds the tools that a command needs. On Debian and Ubuntu it installs the missing ones; elsewhere
# it names them. Sourced by ./run, which on macOS runs under bash 3.2.

source scripts/requirements.sh

# What the system's own paths start with. tests/setup_check.sh points it at pretended systems.
system_root=
oldest_node=20
own_node=$PWD/build/node
own_browsers=$PWD/build/browsers
# Where there is a private Node or browser, it is because the system's will not do.
PATH=$own_node/bin:$own_browsers/bin:$PATH

say() { printf '\n==> %s\n' "$*" >&2; }

refuse() {
  printf '%s\n' "$*" >&2
  exit 2
}

os_release() { sed -n "s/^$1=//p" "$system_root/etc/os-release" 2>/dev/null | tr -d \"\' || true; }

# Sets `system` to debian, ubuntu, macos or other, and `release` to a codename. A system that is
# derived from one of the first two counts as it.
identify_system() {
  release=$(os_release UBUNTU_CODENAME)
  release=${release:-$(os_release VERSION_CODENAME)}
  case "$(uname -s) $(os_release ID) $(os_release ID_LIKE) " in
    Darwin\ *) system=macos ;;
    *\ ubuntu\ *) system=ubuntu ;;
    *\ debian\ *) system=debian ;;
    *) system=other ;;
  esac
  # Their compilers and CMake are too old to be worth installing.
  case $release in buster | bullseye | bionic | focal) system=other ;; esac
}

has_apt() { [ "$system" = debian ] || [ "$system" = ubuntu ]; }

# The first of these programs that is on PATH and can be used. WSL puts Windows' own npm on PATH.
# Ubuntu's browsers are snaps, or stubs that ask for one, and a snap cannot read the tests' files.
first_on_path() {
  local name found
  for name in "$@"; do
    found=$(command -v "$name") || continue
    case ${found#"$system_root"} in /mnt/?/* | /snap/*) continue ;; esac
    grep -qIs /snap/bin/ "$found" && continue
    echo "$found"
    return
  done
  return 1
}

on_path() { first_on_path "$1" >/dev/null; }

# version_14_of clang-format|clang-tidy: its path. Other versions disagree with this one.
version_14_of() {
  local name
  for name in "$1-14" "$1"; do
    [[ $("$name" --version 2>/dev/null) == *'version 14.'* ]] && command -v "$name" && return
  done
  return 1
}

find_browsers() {
  local apps=$system_root/Applications
  CHROMIUM=${CHROMIUM:-$(first_on_path chromium-headless-shell chromium chromium-browser \
    google-chrome "$apps/Google Chrome.app/Contents/MacOS/Google Chrome" || true)}
  FIREFOX=${FIREFOX:-$(first_on_path firefox-esr firefox \
    "$apps/Firefox.app/Contents/MacOS/firefox" || true)}
  export CHROMIUM FIREFOX
}

# Looks where scripts/cmake/dependencies.cmake does.
macos_has_header() {
  local prefix IFS=:
  for prefix in "$system_root/opt/homebrew" "$system_root/usr/local" "$HOME/.local" \
    ${CMAKE_PREFIX_PATH:-}; do
    [ ! -f "$prefix/include/$1" ] || return 0
  done
  return 1
}

# is_present SIGN PACKAGE FORMULA: the three are a row of `requirements`.
is_present() {
  [ "$system $3" != 'macos -' ] || return 0
  case $1 in
    CHROMIUM | FIREFOX) command -v "${!1}" >/dev/null ;;
    - | *.h | *.hpp)
      # On other systems it is CMake that looks, and names what is missing.
      if has_apt; then
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$2" 2>/dev/null)" = installed ]
      elif [ "$system" = macos ]; then
        macos_has_header "$1"
      fi
      ;;
    *) PATH=$PATH:$system_root/usr/sbin on_path "$1" ;;
  esac
}

# Reads rows of `requirements`, and says how to get each by hand.
advise() {
  local sign package formula formulas=' '
  echo 'These are needed, but were not found:'
  while read -r sign package formula; do
    case $system:$formula in
      macos:https:*) echo "  $sign: get it from $formula and save it as ~/.local/include/$sign" ;;
      macos:*)
        echo "  $sign"
        [[ $formulas == *" $formula "* ]] || formulas+="$formula "
        ;;
      *) echo "  $sign (Debian package $package)" ;;
    esac
  done
  [ "$formulas" = ' ' ] || printf '%s\n' 'With Homebrew:' "  brew install${formulas% }"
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
  hash -r
}

ensure_recent_node() {
  local version
  version=$(node -p process.versions.node)
  [ "${version%%.*}" -lt $oldest_node ] || return 0
  has_apt || refuse "Node $oldest_node or later is needed, but the one on PATH is $version."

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

# download_browser chromium|firefox: its maker's own build, and the system libraries that it uses.
download_browser() {
  local build=firefox@esr program
  [ "$1" = firefox ] || build=chrome@stable
  say "Ubuntu has $1 only as a snap. Installing $build for this checkout only, in build/browsers"
  web/node_modules/.bin/playwright install-deps "$1"
  program=$(web/node_modules/.bin/browsers install $build --path "$own_browsers" --format '{{path}}')
  mkdir -p "$own_browsers/bin"
  ln -sf "${program##*$'\n'}" "$own_browsers/bin/$1"
}

# need GROUP...: returns once everything that these groups require is there.
need() {
  local group all sign package formula missing='' packages='' downloads='' browser
  identify_system
  find_browsers
  all=$(for group in "$@"; do requirements "$group" "$release"; done | sort -u)
  while read -r sign package formula; do
    is_present "$sign" "$package" "$formula" && continue
    missing+="$sign $package $formula"$'\n'
    case $system:$sign in
      ubuntu:CHROMIUM) downloads+=' chromium' ;;
      ubuntu:FIREFOX) downloads+=' firefox' ;;
      *) packages+=" $package" ;;
    esac
  done <<<"$all"

  if [ -n "$packages" ]; then
    has_apt || refuse "$(printf %s "$missing" | advise)"
    # shellcheck disable=SC2086 # Split into the packages.
    install_packages $packages
  fi
  if [[ $all == *'npm npm'* ]]; then
    ensure_recent_node
    ensure_node_modules
  fi
  for browser in $downloads; do download_browser "$browser"; done
  find_browsers
}
