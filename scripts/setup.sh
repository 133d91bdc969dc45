# shellcheck shell=bash
# Sourced by ./dev. Each need_* function installs what is missing, and says so.

TRUNK_VERSION=0.21.14
TOOLS=${SCHUNIF_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/schunif}
export PATH="$TOOLS/bin:$PWD/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"

say() { printf '==> %s\n' "$*" >&2; }
die() { printf 'dev: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null; }

# Installs those of the Debian packages named that are not there.
apt_install() {
  have apt-get || die "please install: $*"
  local package missing=() sudo=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  say "installing ${missing[*]} with apt-get"
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}"
}

need_rust() {
  have cc || apt_install build-essential
  have cargo || apt_install rustc-web cargo-web
}

need_node() {
  have npm || die "please install Node.js 20.19 or later, from https://nodejs.org"
  if [ ! node_modules/.package-lock.json -nt package-lock.json ]; then
    say "installing the npm packages into node_modules"
    npm ci --no-audit --no-fund
  fi
}

# cargo_tool BINARY CRATE VERSION [FLAGS]: builds a tool once, into a cache outside the checkout.
cargo_tool() {
  if ! "$1" --version 2>/dev/null | grep -qwF "$3"; then
    say "building $2 $3 into $TOOLS (a few minutes, once)"
    cargo install --force --root "$TOOLS" "$2" --version "$3" "${@:4}"
  fi
}

# Sets WASM_ENV to the environment in which cargo can build for wasm.
need_wasm() {
  need_rust
  need_node
  WASM_ENV=(CARGO_TARGET_DIR="$PWD/target/wasm")
  if [ ! -d "$(rustc --print target-libdir --target wasm32-unknown-unknown)" ]; then
    say "adding rustup's wasm target"
    if ! { have rustup && rustup target add wasm32-unknown-unknown 2>/dev/null; }; then
      say "rustup cannot supply it, so Debian's Rust will build the standard library for wasm"
      apt_install rustc-web cargo-web rust-web-src rust-web-llvm lld-22
      # Only the standard library needs these unstable switches. The code itself is stable Rust.
      WASM_ENV+=(PATH="$TOOLS/debian:/usr/bin:$PATH" RUSTC_BOOTSTRAP=1 "CARGO_UNSTABLE_BUILD_STD=std,panic_abort")
      # /usr/bin comes first for its cargo and rustc, but must not bring an older node with it.
      mkdir -p "$TOOLS/debian"
      ln -sf "$(command -v node)" "$TOOLS/debian/node"
    fi
  fi
  # wasm-bindgen-cli must match the library exactly. Its own lock file does not resolve.
  # It is the one tool worth optimizing, because every rebuild waits for it.
  cargo_tool wasm-bindgen wasm-bindgen-cli "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)"
  cargo_tool trunk trunk "$TRUNK_VERSION" --locked --debug
}

# Exports CHROMIUM and CHROMEDRIVER, unless the caller has set them.
need_browser() {
  local name
  for name in chromium chromium-browser google-chrome; do
    CHROMIUM=${CHROMIUM:-$(command -v "$name" || true)}
  done
  CHROMEDRIVER=${CHROMEDRIVER:-$(command -v chromedriver || true)}
  if [ -z "$CHROMIUM" ] || [ -z "$CHROMEDRIVER" ]; then
    apt_install chromium chromium-driver fonts-dejavu-core fonts-liberation
    CHROMIUM=$(command -v chromium)
    CHROMEDRIVER=$(command -v chromedriver)
  fi
  export CHROMIUM CHROMEDRIVER
}

# The site generators, bundlers and browsers of ./dev hosts.
need_hosts() {
  apt_install firefox-esr hugo pandoc python3-venv texlive-latex-base webkit2gtk-driver xauth xvfb
  local wanted=tests/hosts/requirements.txt
  if ! cmp -s "$wanted" "$TOOLS/python/requirements.txt"; then
    say "installing MkDocs and Sphinx into $TOOLS/python"
    python3 -m venv --clear "$TOOLS/python"
    "$TOOLS/python/bin/pip" install --quiet --requirement "$wanted"
    cp "$wanted" "$TOOLS/python/"
  fi
  export PATH="$TOOLS/python/bin:$PATH"
  if [ ! tests/hosts/node_modules/.package-lock.json -nt tests/hosts/package-lock.json ]; then
    npm ci --no-audit --no-fund --prefix tests/hosts
  fi
}
