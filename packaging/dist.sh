#!/bin/bash
# Packs one system's archive into dist/, and lists the checksums of this version's archives.
# The Makefile runs it, and sets its variables.
set -euo pipefail
cd "$(dirname "$0")/.."
: "${SHIP:?} ${VERSION:?} ${PYTHON:?}"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p dist

# Copies the manual, the examples and the bindings into the folder $1.
add_manual() {
    tar -c --exclude=__pycache__ --exclude=bin --exclude=obj README.md CHANGELOG.md docs examples-c bindings |
        tar -x -C "$1"
}

case ${1:-} in
    linux)
        name=springprox-$VERSION-linux-$2
        BINARIES=dist/linux-$2 DESTDIR=$work PREFIX=/$name LIBDIR=/$name/lib \
            packaging/install.sh install >/dev/null
        add_manual "$work/$name/share/doc/springprox"
        tar -czf "dist/$name.tar.gz" --owner=0 --group=0 --sort=name -C "$work" "$name"
        ;;
    windows)
        name=springprox-$VERSION-windows
        mkdir "$work/$name"
        cp -r dist/{win32,win32-stdcall,win64,sprox.exe} include LICENSE-* \
            "$SHIP/THIRD-PARTY-NOTICES.txt" "$work/$name"
        add_manual "$work/$name"
        "$PYTHON" -m zipfile -c "dist/$name.zip" "$work/$name"
        ;;
    *) echo "usage: make dist, make dist-linux, or make dist-windows" >&2 && exit 1 ;;
esac

cd dist
sha256sum "springprox-$VERSION"-* >SHA256SUMS
