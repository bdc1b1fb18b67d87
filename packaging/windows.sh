#!/bin/bash
# Cross-builds one folder of dist/: the two DLLs and their import libraries.
set -euo pipefail
cd "$(dirname "$0")/.."

build=${1:-}
features=emulator
convention=-UFORCE_STDCALL
case $build in
    win32) arch=i686 machine=x86 ;;
    win32-stdcall) arch=i686 machine=x86 features+=,stdcall convention=-DFORCE_STDCALL ;;
    win64) arch=x86_64 machine=x64 ;;
    *) echo "usage: $0 win32|win32-stdcall|win64" >&2 && exit 1 ;;
esac
target=$arch-win7-windows-gnu
tools=$arch-w64-mingw32
target_dir=$(realpath -m "${CARGO_TARGET_DIR:-target}")
work=$target_dir/windows/$build
out=dist/$build

packaging/cross.sh "$target"
lld=$(rustc --print target-libdir)/../bin/rust-lld
[ -x "$lld" ] || lld=$(command -v lld) ||
    { echo "$0: lld is missing. On Debian or Ubuntu: sudo apt-get install lld" >&2 && exit 1; }
version=$(cargo pkgid | sed 's/.*[#@]//')
rm -rf "$out"
mkdir -p "$work" "$out"

version_resource() {
    local numbers=${version%%[-+]*}
    "$tools-windres" packaging/windows.rc -o "$work/$1.o" -DVERSION_NUMBERS="${numbers//./,},0" \
        -DVERSION="\\\"$version\\\"" -DFILE_NAME="\\\"$1.dll\\\"" -DBUILD="\\\"$build\\\""
}

exports() {
    "$tools-objdump" -p "$out/springprox.dll" |
        awk '/^\[Ordinal\/Name Pointer\]/ { on = 1; next } !NF { on = 0 } on { print $NF }'
}

# Prints `symbol == export` lines. The symbols, such as _SPROX_Find@16, come from the C compiler.
symbols() {
    {
        printf '#include "%s"\n' springprox_ex.h springprox_plus.h
        echo "void *const all[] = { $(exports | paste -sd,) };"
    } | "$tools-gcc" -Iinclude "$convention" -DSPRINGPROX_LIB= -xc -c - -o "$work/all.o"
    "$tools-nm" --undefined-only --format=just-symbols "$work/all.o" |
        sed -E "/@/{s/^_(.*)@.*/& == \\1/;b};s/^_//"
}

# The format is Microsoft's own, which MinGW reads too.
import_library() {
    { echo "LIBRARY $1.dll" && echo EXPORTS && symbols; } >"$work/$1.def"
    "$lld" -flavor link "/def:$work/$1.def" "/machine:$machine" "/out:$out/$1.lib"
}

version_resource springprox
# Every build for the target writes this file, and cargo would take another's for its own.
rm -f "$target_dir/$target/release/deps/springprox.dll"
packaging/cross.sh "$target" rustc --locked --release --lib --crate-type cdylib \
    --no-default-features --features "$features" -- -C "link-arg=$work/springprox.o"
cp "$target_dir/$target/release/springprox.dll" "$out"
import_library springprox

# The vendor ships the SPROXx_ functions in a DLL of their own. Ours only forwards to the first.
{ echo EXPORTS && exports | sed 's/.*/& = springprox.&/'; } >"$work/forwarders.def"
version_resource springprox_ex
"$tools-gcc" -shared -nostdlib -ffreestanding -s -Wall -Wextra -Werror packaging/windows-ex.c \
    "$work/forwarders.def" "$work/springprox_ex.o" -lkernel32 -o "$out/springprox_ex.dll"
import_library springprox_ex
