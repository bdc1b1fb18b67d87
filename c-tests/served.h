/* A coupler on a pseudo-terminal, served by `sprox sim` until the program ends. Unix only. */
#ifndef SERVED_H
#define SERVED_H

#include "check.h"

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#define SERVED_PORT "./reader"

static pid_t server;

static void stop_server(void) {
    kill(server, SIGTERM);
    waitpid(server, NULL, 0);
}

static inline void serve(void) {
    const char *tool = getenv("SPROX_TOOL");
    CHECK(tool != NULL && (server = fork()) >= 0);
    if (server == 0) {
        CHECK(freopen("/dev/null", "r", stdin) && freopen("/dev/null", "w", stdout));
        execl(tool, "sprox", "sim", "--pty", SERVED_PORT, (char *)NULL);
        _exit(1);
    }
    atexit(stop_server);
    for (int tries = 0; access(SERVED_PORT, F_OK) != 0; tries++) {
        CHECK(tries < 6000);
        usleep(10000);
    }
}

#endif
