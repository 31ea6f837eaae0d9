#!/bin/sh
# Installs what a job (build, test, corpus, lint, bench or fuzz) needs and this machine lacks.
# Further arguments are a command, which it then runs with the search paths that it used itself.
# It is a shell script because it has to run before any npm package is there.
set -eu
cd "$(dirname "$0")/.."
job=${1:-build}

has() { command -v "$1" >/dev/null 2>&1; }
has_header() { printf '#include <%s>\n' "$1" | c++ -std=c++20 -E -x c++ - >/dev/null 2>&1; }
has_libfuzzer() {
  echo 'extern "C" int LLVMFuzzerTestOneInput() { return 0; }' |
    clang++ -fsanitize=fuzzer -x c++ -o /dev/null - >/dev/null 2>&1
}
has_module() { PATH=/usr/bin:$PATH python3 -c "import $1" 2>/dev/null; }
has_browser() { sh scripts/find-browser.sh "$1" >/dev/null; }
fail() {
  printf '%b\n' "$1" >&2
  exit 1
}

has node || fail "pathcolor needs Node $(sed -n 's/.*"node": ">=\(.*\)".*/\1/p' package.json) \
or later, and found none. See https://nodejs.org. On Windows, use WSL."
node scripts/supported.cjs

if has brew; then
  # Compilers do not look in /opt/homebrew, and Homebrew keeps LLVM off the PATH. CMake needs no
  # help: it looks for packages beside each folder on the PATH.
  prefix=$(brew --prefix)
  export CPLUS_INCLUDE_PATH="${CPLUS_INCLUDE_PATH:+$CPLUS_INCLUDE_PATH:}$prefix/include"
  export PATH="$prefix/opt/llvm/bin:$PATH"
fi

apt='' dnf='' pacman='' brew='' pip='' chromium='' optional=''
# The package's names for apt, dnf, pacman and Homebrew; "-" where that system has none.
want() {
  apt="$apt $1"
  [ "$2" = - ] && unpackaged="${unpackaged:-} $1" || dnf="$dnf $2"
  pacman="$pacman $3"
  brew="$brew${4:+ $4}"
}
# Homebrew does not package Python's libraries.
want_module() {
  want "python3-$1" "python3-$1" "python-$1" ''
  pip="$pip $1"
}

has cmake || want cmake cmake cmake cmake
has ninja || want ninja-build ninja-build ninja ninja
has emcc || want emscripten - emscripten emscripten
if [ "$job" != build ]; then
  has c++ || want g++ 'gcc-c++ libasan libubsan' gcc llvm
  has_header gtest/gtest.h || want libgtest-dev gtest-devel gtest googletest
  has_header nlohmann/json.hpp || want nlohmann-json3-dev json-devel nlohmann-json nlohmann-json
fi
case $job in test | bench) has_browser chromium || chromium=chromium ;; esac
case $job in test)
  has git || want git git git git
  # Without these a test is skipped, so they are installed only where apt can do it.
  has_browser firefox || optional=firefox-esr
  has WebKitWebDriver || optional="$optional webkit2gtk-driver"
  has Xvfb || optional="$optional xvfb"
  ;;
esac
case $job in test | corpus | bench)
  has cadical || want cadical cadical cadical cadical
  has nauty-geng || has geng || want nauty nauty nauty nauty
  ;;
esac
case $job in corpus) has gvpr || want graphviz graphviz graphviz graphviz ;; esac
case $job in corpus | bench) has_module networkx || want_module networkx ;; esac
case $job in bench) has_module sympy || want_module sympy ;; esac
case $job in fuzz)
  has_libfuzzer || want 'clang libclang-rt-dev' 'clang compiler-rt' 'clang compiler-rt' llvm
  ;;
esac
case $job in lint)
  has clang-format || want clang-format clang-tools-extra clang clang-format
  has clang-tidy || want clang-tidy clang-tools-extra clang llvm
  ;;
esac

give_up() { fail "Some tools are missing. Install them, then run this command again:\n\n  $1\n"; }

# Those of the packages that apt has, and not as a snap. All of them until it has fetched its lists.
offered() {
  for package; do
    if LC_ALL=C apt-cache policy "$package" | grep 'Candidate: [0-9]' | grep -qv snap ||
      ! apt-cache policy | grep -q Packages; then
      printf ' %s' "$package"
    fi
  done
}

apt_install() {
  echo "Installing $*" >&2
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}

# shellcheck disable=SC2086
install_with_apt() {
  if [ "$(id -u)" = 0 ]; then
    sudo=''
  elif has sudo && { [ -t 0 ] || sudo -n true 2>/dev/null; }; then
    sudo=sudo
  else
    return 1
  fi
  $sudo apt-get update -qq >&2 || return
  [ -z "$apt" ] || apt_install $apt || return
  # One at a time, so that none can fail the others.
  for package in $(offered $chromium $optional); do apt_install "$package" || true; done
}

# shellcheck disable=SC2086
if has apt-get; then
  [ -z "$apt$(offered $chromium $optional)" ] || install_with_apt || [ -z "$apt" ] ||
    give_up "sudo apt-get update && sudo apt-get install$apt$(offered $chromium)"
  if [ -n "$chromium" ] && ! has_browser chromium; then
    [ -z "$(offered chromium)" ] || give_up 'sudo apt-get update && sudo apt-get install chromium'
    fail "The tests need Chromium, which apt has only as a snap or not at all. Install Chrome from
https://www.google.com/chrome, or set CHROMIUM to the path of a browser."
  fi
elif [ -n "$apt$chromium" ]; then
  [ -z "$chromium" ] || want chromium chromium chromium google-chrome
  if has pacman; then
    give_up "sudo pacman -S --needed$pacman"
  elif has brew; then
    give_up "${brew:+brew install$brew; }${pip:+/usr/bin/python3 -m pip install --user$pip}"
  elif has dnf; then
    emsdk='git clone https://github.com/emscripten-core/emsdk ~/emsdk && ~/emsdk/emsdk install latest && ~/emsdk/emsdk activate latest && . ~/emsdk/emsdk_env.sh'
    give_up "${dnf:+sudo dnf install$dnf; }${unpackaged:+$emsdk}"
  else
    give_up "(with your package manager; these are Debian's names)$apt"
  fi
fi

# The copy of the lock file tells whether node_modules is the one that it describes.
if ! cmp -s package-lock.json node_modules/.installed-lock.json; then
  npm ci --include=dev --ignore-scripts >&2
  cp package-lock.json node_modules/.installed-lock.json
fi

[ $# -lt 2 ] || { shift && exec "$@"; }
