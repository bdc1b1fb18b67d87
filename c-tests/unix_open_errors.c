/* The usual reasons for which an open fails can be told apart. */
#define _GNU_SOURCE
#include "check.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

/* The path of a new pseudo-terminal on which nothing answers. */
static const char *silent_port(void) {
    int master = posix_openpt(O_RDWR | O_NOCTTY);
    CHECK(master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0);
    return ptsname(master);
}

static void fails(const char *name, SWORD status, const char *cause) {
    CHECK_STATUS(SPROX_ReaderOpen(name), status);
    CHECK_DETAIL(name);
    CHECK_DETAIL(cause);
}

int main(void) {
    /* Opening must not fail over the trace once the process may no longer open that file. */
    CHECK(setenv("SPRINGPROX_LOG", "trace.log", 1) == 0);
    fails("./ttyAbsent", MI_SER_ACCESS_ERR, "there is no port");
    fails("USB:no such serial number", MI_SER_ACCESS_ERR, "there is no port");
    fails("/dev/null", MI_SER_ACCESS_ERR, "not a serial port");
    fails("socket:127.0.0.1", MI_READER_NAME_INVALID, "socket:HOST:PORT");

    const char *port = silent_port();
    CHECK(flock(open(port, O_RDWR | O_NOCTTY), LOCK_EX) == 0);
    fails(port, MI_SER_ACCESS_ERR, "is in use");

    CHECK(setenv("SPRINGPROX_REPLY_TIMEOUT", "50ms", 1) == 0);
    fails(silent_port(), MI_SER_NORESP_ERR, "no SpringProx coupler answered");

    /* Root may open anything, so it becomes nobody for the while. */
    port = silent_port();
    CHECK(chmod(port, 0) == 0 && (getuid() != 0 || seteuid(65534) == 0));
    fails(port, MI_SER_ACCESS_ERR, "no permission");
    CHECK(seteuid(getuid()) == 0);
    return 0;
}
