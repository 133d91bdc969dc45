#!/usr/bin/env bash
# Builds the site into a folder: `scripts/build.sh quick|full FOLDER`.
# A quick build has only what the page needs, unoptimized. A full one also has the npm package, in FOLDER/npm.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/setup.sh

TARGET=wasm32-unknown-unknown
BUILT=${CARGO_TARGET_DIR:-target}

step() { say "step $((++done)) of $steps, at $SECONDS s: $*"; }

# write_bindings MODULE PROFILE: they go into $BUILT/bindings/PROFILE, unless they are fresh.
write_bindings() {
  local wasm=$BUILT/$TARGET/$2/$1.wasm bindings=$BUILT/bindings/$2
  if [ ! "$bindings/$1_bg.wasm" -nt "$wasm" ] || [ ! "$bindings/$1_bg.wasm" -nt "$BUILT/debug/xtask" ]; then
    cargo xtask "$wasm" "$bindings"
  fi
}

site=$2 done=0
case $1 in
  quick) profile=quick steps=4 package="" ;;
  full) profile=wasm steps=5 package=$site/npm ;;
esac

step "checking for Rust, Node.js and the npm packages"
need_rust
need_node
need_target "$TARGET" std,panic_abort

step "building the tool that joins wasm to JavaScript"
cargo build --locked --package xtask

step "compiling the page to wasm, which takes minutes the first time"
if [ -n "$package" ]; then
  # The last minutes of the page keep one core busy. The package's module takes what is left over.
  nice "${cargo_wasm[@]}" --profile wasm-api --package schunif-api --quiet &
  api=$!
  trap 'kill "$api" 2>/dev/null || true' EXIT
fi
"${cargo_wasm[@]}" --profile "$profile" --package schunif-page
write_bindings schunif_page "$profile"

step "writing the page and its manual to $site/"
rm -rf "$site"
mkdir -p "$site"
cp web/static/* "$site"
node web/host/bundle.js "$site" "$BUILT/bindings/$profile" ${package:+"$package/embed"}
node web/manual/build.js "$site" "$BUILT/bindings/$profile"
node coq/bundle.js "$site"

if [ -n "$package" ]; then
  step "building the npm package into $package/"
  wait "$api"
  trap - EXIT
  write_bindings schunif_api wasm-api
  node web/api/bundle.js "$package" "$BUILT/bindings/wasm-api"
  # It carries the whole site, because an embed links to the playground and the glossary beside its script.
  for file in "$site"/*; do
    [ "$file" = "$package" ] || cp -R "$file" "$package"
  done
fi
