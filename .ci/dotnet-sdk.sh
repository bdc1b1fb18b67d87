# Puts Microsoft's SDK, which is not in Debian, on PATH.
need_dotnet() {
    local folder=${XDG_CACHE_HOME:-$HOME/.cache}/springprox/dotnet
    export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1
    PATH=$PATH:$folder/lib/dotnet
    command -v dotnet >/dev/null && return
    command -v micromamba >/dev/null || { echo "Install the .NET SDK, or micromamba" && exit 1; }
    micromamba create -y -q -p "$folder" -c conda-forge dotnet-sdk
}
