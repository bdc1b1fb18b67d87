/* For tests of what a host program does to the library. Linux only.
 *
 * Each scenario runs once for each family of readers, in a new process and a folder of its own, with
 * `sprox sim` behind `device`. Nothing here depends on the machine's speed.
 */
#ifndef HOST_H
#define HOST_H

#define _GNU_SOURCE
#include "process.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define PTY "./reader"
#define FOREVER 0xFFFF
#define RUN(scenario, way) run_on_every_family(#scenario, scenario, way)

typedef enum { SPRINGPROX, INSIDE, RSS, FAMILIES } Family;
typedef enum { BY_PTY, BY_TCP, BUILT_IN } Way;

static const char *const FAMILY_NAMES[] = {"springprox", "inside", "rss"};
static const char *const CARDS[] = {"classic-1k", "picopass", "classic-1k"};

static Family family;
static char device[64];
static int tcp_port;
static FILE *emulator;

static inline double seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

/* Only a process that hangs meets its alarm. */
static inline pid_t start_child(void) {
    pid_t child = fork();
    CHECK(child >= 0);
    if (child == 0) alarm(240);
    return child;
}

static inline void expect_success(pid_t child) {
    int status;
    while (waitpid(child, &status, 0) != child) CHECK(errno == EINTR);
    CHECK_EQUAL(status, 0);
}

static inline off_t size_of(const char *path) {
    struct stat file;
    return stat(path, &file) == 0 ? file.st_size : 0;
}

static inline int occurrences(const char *path, const char *words) {
    int count = 0;
    for (const char *at = text_of(path); (at = strstr(at, words)) != NULL; at++) count++;
    return count;
}

/* Returns once the emulator has obeyed. */
static inline void tell_emulator(const char *command, const char *argument) {
    int obeyed = occurrences("emulator.log", "\nok");
    CHECK(fprintf(emulator, "%s %s\n", command, argument) > 0 && fflush(emulator) == 0);
    while (occurrences("emulator.log", "\nok") == obeyed) usleep(1000);
}

/* It is told to quit when its input closes, so it ends with the test, however that ends. */
static inline void start_emulator(Way way) {
    char command[256];
    const char *prefix = family == SPRINGPROX ? "" : family == INSIDE ? "inside:" : "rss:";
    if (way == BUILT_IN) {
        sprintf(device, "%ssim:%s", prefix, CARDS[family]);
        return;
    }
    sprintf(command, "(cat; echo quit) | \"$SPROX_TOOL\" sim --reader %s --card %s %s > emulator.log",
            FAMILY_NAMES[family], CARDS[family], way == BY_PTY ? "--pty " PTY : "--tcp 127.0.0.1:0");
    CHECK((emulator = popen(command, "w")) != NULL);
    while (!strchr(text_of("emulator.log"), '\n') || !occurrences("emulator.log", "ready")) usleep(5000);
    sprintf(device, "%s" PTY, prefix);
    if (way == BY_TCP) {
        tcp_port = atoi(strstr(text_of("emulator.log"), "127.0.0.1:") + 10);
        sprintf(device, "%ssocket:127.0.0.1:%d", prefix, tcp_port);
    }
}

/* The families run side by side, since they mostly wait. */
static inline void run_on_every_family(const char *name, void (*scenario)(void), Way way) {
    pid_t runners[FAMILIES];
    if (getenv("SPROX_VALGRIND")) {
        printf("SKIPPED %s: the harness has valgrind ignore forked processes\n", name);
        return;
    }
    for (family = 0; family < FAMILIES; family++) {
        if ((runners[family] = start_child()) != 0) continue;
        char folder[] = "./XXXXXX";
        int status;
        CHECK(mkdtemp(folder) != NULL && chdir(folder) == 0);
        start_emulator(way);
        pid_t host = start_child();
        if (host == 0) {
            alarm(200);
            scenario();
            exit(0);
        }
        CHECK(waitpid(host, &status, 0) == host);
        if (status != 0) fprintf(stderr, "%s on %s: wait status %#x\n", name, device, status);
        if (emulator) pclose(emulator);
        _exit(status != 0);
    }
    for (int i = 0; i < FAMILIES; i++) expect_success(runners[i]);
}

static inline SWORD find_card(void) { return SPROX_Find(PROTO_ANY, NULL, NULL, NULL); }

/* A harmless exchange that every family has. */
static inline SWORD ping(void) { return SPROX_ControlLed(LED_OFF, LED_ON); }

static inline SWORD wait_for_no_card(void) {
    return SPROX_FindWait(PROTO_14443_B, NULL, NULL, NULL, FOREVER, 50);
}

/* The trace shows when the next call has reached the reader. */
static inline void watch_next_call(void) {
    unlink("frames.log");
    SPROX_SetVerbose(2, "frames.log");
}

static inline void await_that_call(void) {
    while (!occurrences("frames.log", " > ")) usleep(1000);
}

/* Opens the reader, and takes in what an RSS reader announces. */
static inline void open_reader(void) {
    CHECK_OPENS(SPROX_ReaderOpen(device));
    CHECK_OK(SPROX_FindWait(PROTO_ANY, NULL, NULL, NULL, 120, 10));
    CHECK_OK(ping());
}

static SWORD wait_status = 1;

static inline void wait_and_keep_status(void) { wait_status = wait_for_no_card(); }

static inline void start_waiting(Thread *waiter) {
    watch_next_call();
    start_thread(waiter, wait_and_keep_status);
    await_that_call();
}

#endif
