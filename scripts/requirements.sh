# shellcheck shell=bash
# What each group of commands needs, and what each system calls it. Sourced by setup.sh.

# requirements GROUP RELEASE: prints a row for each thing, given the codename of the system.
#   1. How to see that it is there: a program, a header, the variable that holds a browser, or -
#   2. Its package on Debian and Ubuntu
#   3. Its Homebrew formula or cask, or where to download it, or - if macOS can do without it
requirements() {
  case $1 in
    core)
      echo cmake cmake cmake
      echo ninja ninja-build ninja
      echo nlohmann/json.hpp nlohmann-json3-dev nlohmann-json
      echo fmt/format.h libfmt-dev fmt
      echo fast_float/fast_float.h libfast-float-dev fast_float
      echo rapidxml/rapidxml.hpp librapidxml-dev https://rapidxml.sourceforge.net
      echo stb/stb_image.h libstb-dev https://github.com/nothings/stb
      echo CLI/CLI.hpp libcli11-dev cli11
      ;;
    native)
      requirements core "$2"
      echo "${CXX:-c++}" g++ llvm
      ;;
    site)
      requirements core "$2"
      requirements node "$2"
      echo emcmake emscripten emscripten
      ;;
    node)
      echo node nodejs node
      echo npm npm node
      echo - ca-certificates -
      ;;
    googletest)
      echo gtest/gtest.h libgtest-dev googletest
      echo gmock/gmock.h libgmock-dev googletest
      echo - googletest -
      ;;
    clang)
      echo clang++ clang llvm
      # There the sanitizers come with the compiler.
      [ "$2" = jammy ] || echo - libclang-rt-dev -
      ;;
    lint)
      echo git git git
      echo shellcheck shellcheck shellcheck
      echo mypy mypy mypy
      case $2 in bookworm | jammy | noble) echo clang-format-14 clang-format-14 - ;; esac
      ;;
    tidy)
      # Later systems lack version 14, or have a C++ library that it cannot read.
      case $2 in bookworm | jammy) echo clang-tidy-14 clang-tidy-14 - ;; esac
      ;;
    chromium)
      # The browser without its windows, which does the tests in two thirds of the time.
      echo CHROMIUM chromium-headless-shell google-chrome
      echo - fonts-dejavu-core -
      ;;
    firefox) echo FIREFOX firefox-esr firefox ;;
    webkit)
      case $2 in
        bookworm | trixie | jammy | noble) echo WebKitWebDriver webkit2gtk-driver - ;;
        *) echo WebKitWebDriver webkitgtk-webdriver - ;;
      esac
      echo xvfb-run xvfb -
      echo xauth xauth -
      ;;
    glpk) echo glpsol glpk-utils - ;;
    pandas) echo - python3-pandas - ;;
    git) echo git git git ;;
    slurm)
      echo slurmctld slurmctld -
      echo slurmd slurmd -
      echo sbatch slurm-client -
      echo munged munge -
      echo ip iproute2 -
      ;;
  esac
}
