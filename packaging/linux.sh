#!/bin/bash
# Builds the two libraries, or the tool, in one Linux folder of dist/. They need only glibc 2.17.
set -euo pipefail
cd "$(dirname "$0")/.."

case ${1:-} in
    x86_64 | i686 | aarch64) target=$1-unknown-linux-gnu ;;
    armv7) target=armv7-unknown-linux-gnueabihf ;;
    *) echo "usage: $0 x86_64|i686|aarch64|armv7 library|tool" >&2 && exit 1 ;;
esac
built=${CARGO_TARGET_DIR:-target}/$target/release
out=dist/linux-$1
mkdir -p "$out"

if [ "${2:-}" = tool ]; then
    packaging/cross.sh "$target.2.17" rustc --locked --release --bin sprox
    cp "$built/sprox" "$out"
else
    # The tool's build writes this file too, and cargo would take that one for the library's own.
    rm -f "$built/deps/libspringprox.so"
    packaging/cross.sh "$target.2.17" rustc --locked --release --lib --crate-type cdylib,staticlib \
        --no-default-features --features emulator
    cp "$built"/libspringprox.{a,so} "$out"
fi
