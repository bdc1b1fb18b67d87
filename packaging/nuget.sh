#!/bin/bash
# Packs TO/SpringProx.VERSION.nupkg, with those native libraries that FROM has in `make dist`'s
# layout. It needs the .NET SDK, and no network.
#
#     packaging/nuget.sh [FROM [TO]]      FROM is dist by default, and TO is FROM
set -euo pipefail
root=$(realpath "$(dirname "$0")/..")
from=${1:-$root/dist}
to=$(realpath -m "${2:-$from}")
version=$(sed -n 's/^version = "\(.*\)"/\1/p' "$root/Cargo.toml")
command -v dotnet >/dev/null || { echo "Packing for NuGet needs the .NET SDK's dotnet on PATH." >&2 && exit 1; }

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
payload=$work/payload

while read -r file runtime; do
    [ -f "$from/$file" ] || continue
    echo "packing $from/$file for $runtime"
    install -D -m 644 "$from/$file" "$payload/runtimes/$runtime/native/${file##*/}"
done <<END
linux-x86_64/libspringprox.so linux-x64
linux-i686/libspringprox.so linux-x86
linux-aarch64/libspringprox.so linux-arm64
linux-armv7/libspringprox.so linux-arm
win32/springprox.dll win-x86
win64/springprox.dll win-x64
END
[ -d "$payload" ] || { echo "$from has no native library to pack; run make dist first." >&2 && exit 1; }

# The page's links to other pages would lead nowhere in a package.
sed -E 's/\[([^]]*)\]\([^)]*\)/\1/g' "$root/docs/csharp.md" >"$payload/README.md"
for licence in APACHE MIT; do cp "$root/LICENSE-$licence" "$payload/LICENSE-$licence.txt"; done
[ -z "${SHIP:-}" ] || cp "$SHIP/THIRD-PARTY-NOTICES.txt" "$payload"

cp -r "$root/bindings/csharp" "$work"
DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1 \
    dotnet pack "$work/csharp/package" -c Release -o "$to" --source "$work" -v quiet --disable-build-servers \
    -p:Version="$version" -p:Payload="$payload"
echo "packed $to/SpringProx.$version.nupkg"
