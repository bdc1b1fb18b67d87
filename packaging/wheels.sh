#!/bin/bash
# Makes a Python wheel of each library that is built in FROM, and puts it in TO.
#
#   packaging/wheels.sh [FROM=dist [TO=FROM]]
#
# $SPROX_NOTICES may name the third-party notices, if they are written already.
set -euo pipefail
cd "$(dirname "$0")/.."
from=${1:-dist}
to=${2:-$from}
python=${PYTHON:-python3}

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$python" -m venv "$work/venv"
"$work/venv/bin/pip" install -q --disable-pip-version-check "$(grep ^hatchling .ci/requirements.txt)"
if [ -z "${SPROX_NOTICES:-}" ]; then
    export SPROX_NOTICES=$work/notices
    "$python" packaging/notices.py >"$SPROX_NOTICES"
fi

made=0
while read -r library platform; do
    [ -f "$from/$library" ] || continue
    SPROX_LIBRARY=$from/$library SPROX_PLATFORM=$platform "$work/venv/bin/pip" wheel -q \
        --disable-pip-version-check --no-build-isolation --no-deps -w "$to" ./bindings/python
    made=$((made + 1))
done <<'END'
linux-x86_64/libspringprox.so manylinux2014_x86_64
linux-i686/libspringprox.so manylinux2014_i686
linux-aarch64/libspringprox.so manylinux2014_aarch64
linux-armv7/libspringprox.so manylinux2014_armv7l
win32/springprox.dll win32
win64/springprox.dll win_amd64
END
[ "$made" -gt 0 ] || { echo "$from has no library; run make dist" >&2 && exit 1; }
