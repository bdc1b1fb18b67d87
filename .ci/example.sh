# The example that the arguments run works on the emulator, and names the cause when its port is missing.
try_example() {
    "$@" sim: | tee printed
    grep -qx 'read back: Hello from afar!' printed
    if "$@" /nonexistent/port 2>printed; then echo "it opened a missing port" && exit 1; fi
    grep 'there is no port /nonexistent/port' printed
}
