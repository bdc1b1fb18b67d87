# Shared by the scripts in this folder. They run from the repository's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Installs those of the named Debian packages that are missing.
need_packages() {
    local missing=() package
    for package in "$@"; do
        dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    [[ "${missing[*]}" != *:i386* ]] || as_root dpkg --add-architecture i386
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# From here on, release builds skip the optimiser. They share a folder, apart from the real ones.
use_unoptimised_release() {
    CARGO_TARGET_DIR=$(realpath -m "${CARGO_TARGET_DIR:-target}/unoptimised")
    export CARGO_TARGET_DIR CARGO_PROFILE_RELEASE_{OPT_LEVEL=0,LTO=off,CODEGEN_UNITS=16}
}

step() {
    printf '\n== %s (at %d s)\n' "$*" "$SECONDS"
}
