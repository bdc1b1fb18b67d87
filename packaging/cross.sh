#!/bin/bash
# Runs cargo for another target, setting up that target's standard library first if need be.
#
#   packaging/cross.sh TARGET                 only set it up
#   packaging/cross.sh TARGET build --release cargo build --target TARGET --release
#
# A Linux target ends in the oldest glibc to run on, as in i686-unknown-linux-gnu.2.17. Zig links it.
#
# rustup has no standard library for the Windows 7 targets, so it is built from source, once, into
# SPROX_CROSS_CACHE (by default ~/.cache/springprox). The installed toolchain is not changed.
set -euo pipefail

fail() {
    echo "$0: $*" >&2
    exit 1
}

[ $# -ge 1 ] || fail "usage: $0 TARGET [CARGO-COMMAND [ARGUMENT...]]"
wanted=$1 target=${1%%.*}
shift

case $target in
    i686-*-windows-gnu) tools=i686-w64-mingw32 packages=gcc-mingw-w64-i686 ;;
    x86_64-*-windows-gnu) tools=x86_64-w64-mingw32 packages=gcc-mingw-w64-x86-64 ;;
    *-linux-gnu*) tools= ;;
    *) fail "no recipe for the target $target" ;;
esac
[ -z "$tools" ] || command -v "$tools-gcc" >/dev/null ||
    fail "$tools-gcc is missing. On Debian or Ubuntu: sudo apt-get install $packages"

version=$(rustc --version | cut -d' ' -f2)
cache=${SPROX_CROSS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/springprox}
sysroot=$cache/rust-$version

# Prints the folder that holds the standard library's source, fetching it if it is nowhere.
std_source() {
    local installed fetched=$sysroot/source/lib/rustlib/src/rust/library
    installed=$(rustc --print sysroot)/lib/rustlib/src/rust/library
    if [ -d "$installed" ]; then
        echo "$installed"
        return
    fi
    # Builds for two targets may both want it.
    exec 8>"$sysroot/source.lock"
    flock 8
    if [ ! -d "$fetched" ]; then
        command -v micromamba >/dev/null || fail "Rust's source is missing. Run: rustup component add rust-src"
        micromamba create -y -q -p "$sysroot/source" -c conda-forge --no-deps "rust-src=$version" >&2 ||
            fail "cannot fetch Rust's source. Run: rustup component add rust-src"
    fi
    echo "$fetched"
}

build_std() (
    library=$(std_source) || exit
    echo "Building the standard library for $target, which takes a minute and is done once" >&2
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    cd "$work"
    cargo init -q --lib --vcs none --name empty
    mkdir lib
    # The second variable is cargo's only way to be told where the source is.
    export RUSTC_BOOTSTRAP=1 __CARGO_TESTS_ONLY_SRC_ROOT=$library
    # Link-time optimisation needs the bitcode.
    export CARGO_ENCODED_RUSTFLAGS=-Cembed-bitcode=yes
    cargo build -q --release -Zbuild-std=std,panic_abort,test --target "$target" --target-dir built
    cp "built/$target"/release/deps/*.rlib lib
    if [[ $target == *windows* ]]; then
        for object in rsbegin rsend; do
            rustc --target "$target" -O --emit obj -o "lib/$object.o" "$library/rtstartup/$object.rs"
        done
    fi
    mkdir -p "$sysroot/lib/rustlib/$target"
    mv lib "$sysroot/lib/rustlib/$target/lib"
)

variable=CARGO_TARGET_$(tr 'a-z-' 'A-Z_' <<<"$target")
if [ ! -d "$(rustc --print sysroot)/lib/rustlib/$target/lib" ]; then
    mkdir -p "$sysroot"
    {
        flock 9
        [ -d "$sysroot/lib/rustlib/$target/lib" ] || build_std
    } 9>"$sysroot/$target.lock"
    export CARGO_ENCODED_RUSTFLAGS=--sysroot=$sysroot
fi
[ $# -ge 1 ] || exit 0

if [ -z "$tools" ]; then
    mkdir -p "$cache"
    {
        flock 9
        [ -x "$cache/zig/bin/pip" ] || "${PYTHON:-python3}" -m venv "$cache/zig"
        "$cache/zig/bin/pip" install -q --disable-pip-version-check cargo-zigbuild==0.24.1 ziglang==0.17.1
    } 9>"$cache/zig.lock"
    PATH=$cache/zig/bin:$PATH exec cargo-zigbuild "$1" --target "$wanted" "${@:2}"
fi

# The cc crate would use the host's compiler for the Windows 7 targets.
export "${variable}_LINKER=$tools-gcc" "CC_${target//-/_}=$tools-gcc" "AR_${target//-/_}=$tools-ar"
exec cargo "$1" --target "$target" "${@:2}"
