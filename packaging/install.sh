#!/bin/bash
# Installs what `make` has built, or removes it. The Makefile runs it, and sets its variables.
set -euo pipefail
cd "$(dirname "$0")/.."
: "${PREFIX?} ${LIBDIR:?} ${SHIP:?} ${VERSION:?} ${DESTDIR:=} ${BINARIES:=$SHIP}"

# Calls `$1 MODE SOURCE DESTINATION` for each file, so that both directions use one list.
# The folder $2 has the tool's manual pages.
each_file() {
    local file
    $1 755 "$BINARIES/libspringprox.so" "$LIBDIR/libspringprox.so"
    $1 644 "$BINARIES/libspringprox.a" "$LIBDIR/libspringprox.a"
    $1 755 "$BINARIES/sprox" "$PREFIX/bin/sprox"
    for file in "$2"/sprox.1 "$2"/sprox-*.1; do
        $1 644 "$file" "$PREFIX/share/man/man1/${file##*/}"
    done
    $1 644 "$SHIP/sprox.bash" "$PREFIX/share/bash-completion/completions/sprox"
    $1 644 "$SHIP/sprox.zsh" "$PREFIX/share/zsh/site-functions/_sprox"
    $1 644 "$SHIP/sprox.fish" "$PREFIX/share/fish/vendor_completions.d/sprox.fish"
    for file in include/*.h; do
        $1 644 "$file" "$PREFIX/$file"
        $1 644 "$file" "$PREFIX/include/products/springprox/api/${file##*/}"
    done
    for file in include/*.hpp; do
        $1 644 "$file" "$PREFIX/$file"
    done
    $1 644 packaging/springprox.pc.in "$LIBDIR/pkgconfig/springprox.pc"
    for file in springprox-config.cmake springprox-config-version.cmake; do
        $1 644 "packaging/$file.in" "$LIBDIR/cmake/springprox/$file"
    done
    $1 644 packaging/70-springprox.rules "$PREFIX/lib/udev/rules.d/70-springprox.rules"
    for file in LICENSE-APACHE LICENSE-MIT "$SHIP/THIRD-PARTY-NOTICES.txt"; do
        $1 644 "$file" "$PREFIX/share/doc/springprox/${file##*/}"
    done
}

# The templates name folders relative to the library's, so that an installed tree can be moved.
fill() {
    local include
    include=$(realpath -ms --relative-to="$LIBDIR" "$PREFIX/include")
    sed -e "s|@VERSION@|$VERSION|" -e "s|@INCLUDE_FROM_LIBDIR@|$include|" \
        -e "s|@SYSTEM_LIBS@|-lpthread -ldl -lm|" "$1"
}

place() {
    echo "installing $DESTDIR$3"
    case $2 in
        *.in) fill "$2" | install -D -m "$1" /dev/stdin "$DESTDIR$3" ;;
        *) install -D -m "$1" "$2" "$DESTDIR$3" ;;
    esac
}

# Also removes the folders that are this library's alone, once they are empty.
remove() {
    local folder=$DESTDIR${3%/*}
    rm -fv "$DESTDIR$3"
    while [[ ${folder#"$DESTDIR"} =~ /(springprox|springprox/api|include/products)$ ]] &&
        rmdir "$folder" 2>/dev/null; do
        folder=${folder%/*}
    done
}

case ${1:-} in
    install) each_file place "$SHIP/man" ;;
    uninstall) each_file remove "$DESTDIR$PREFIX/share/man/man1" ;;
    *) echo "usage: make install, or make uninstall" >&2 && exit 1 ;;
esac

# The loader finds a library in /usr/local/lib only through its cache.
if [ -z "$DESTDIR" ] && [ "$(id -u)" = 0 ] && [[ $LIBDIR == /usr/* ]]; then
    ldconfig
fi
