#!/bin/sh
# Installs what a job (build, test, corpus, lint, bench or fuzz) needs and this machine lacks.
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
has_chromium() {
  [ -n "${CHROMIUM:-}" ] || has chromium || has chromium-browser || has google-chrome
}

apt='' dnf='' pacman='' brew=''
# The package's names for apt, dnf, pacman and Homebrew; "-" where that system has none.
want() {
  apt="$apt $1"
  [ "$2" = - ] && unpackaged="${unpackaged:-} $1" || dnf="$dnf $2"
  pacman="$pacman $3"
  brew="$brew $4"
}

has cmake || want cmake cmake cmake cmake
has ninja || want ninja-build ninja-build ninja ninja
has emcc || want emscripten - emscripten emscripten
if [ "$job" != build ]; then
  has c++ || want g++ 'gcc-c++ libasan libubsan' gcc llvm
  has_header gtest/gtest.h || want libgtest-dev gtest-devel gtest googletest
  has_header nlohmann/json.hpp || want nlohmann-json3-dev json-devel nlohmann-json nlohmann-json
fi
case $job in test | bench) has_chromium || want chromium chromium chromium chromium ;; esac
case $job in test)
  has git || want git git git git
  has firefox-esr || has firefox || want firefox-esr firefox firefox firefox
  # Elsewhere the test in WebKit runs only if its driver is there.
  if has apt-get; then
    has WebKitWebDriver || apt="$apt webkit2gtk-driver"
    has Xvfb || apt="$apt xvfb"
  fi
  ;;
esac
case $job in test | corpus | bench)
  has cadical || want cadical cadical cadical cadical
  has nauty-geng || has geng || want nauty nauty nauty nauty
  ;;
esac
case $job in corpus) has gvpr || want graphviz graphviz graphviz graphviz ;; esac
case $job in corpus | bench)
  has_module networkx || want python3-networkx python3-networkx python-networkx networkx
  ;;
esac
case $job in bench) has_module sympy || want python3-sympy python3-sympy python-sympy sympy ;; esac
case $job in fuzz)
  has_libfuzzer || want 'clang libclang-rt-dev' 'clang compiler-rt' 'clang compiler-rt' llvm
  ;;
esac
case $job in lint)
  has clang-format || want clang-format clang-tools-extra clang clang-format
  has clang-tidy || want clang-tidy clang-tools-extra clang llvm
  ;;
esac

give_up() {
  printf 'Some tools are missing. Install them, then run this command again:\n\n  %s\n\n' "$1" >&2
  exit 1
}

install_with_apt() {
  if [ "$(id -u)" = 0 ]; then
    sudo=''
  elif has sudo && { [ -t 0 ] || sudo -n true 2>/dev/null; }; then
    sudo=sudo
  else
    return 1
  fi
  echo "Installing$apt" >&2
  # shellcheck disable=SC2086
  $sudo apt-get update -qq >&2 &&
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $apt >&2
}

if [ -n "$apt" ]; then
  if has apt-get; then
    install_with_apt || give_up "sudo apt-get update && sudo apt-get install$apt"
  elif has pacman; then
    give_up "sudo pacman -S --needed$pacman"
  elif has brew; then
    give_up "brew install$brew"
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
