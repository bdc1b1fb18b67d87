/* An RSS reader and the process around it: an unchanged program, an unload and a fork. */
#define _GNU_SOURCE
#include "process.h"

#include <dirent.h>
#include <dlfcn.h>
#include <sys/wait.h>
#include <unistd.h>

#define main read_card
#include "../examples-c/read_card.c"
#undef main

#define CARD "card.mfd"
#define PTY "./reader"

static FILE *emulator;

static void wait_for_text(const char *path, const char *text) {
    while (strstr(text_of(path), text) == NULL) usleep(10000);
}

/* It is told to quit when its input closes, so it ends with this program, however that ends. */
static void start_emulator(void) {
    emulator = popen("(cat; echo quit) | \"$SPROX_TOOL\" sim --reader rss --pty " PTY
                     " --card " CARD " > emulator.log",
                     "w");
    wait_for_text("emulator.log", "ready");
}

static void expect_success(pid_t child) {
    int status;
    CHECK(waitpid(child, &status, 0) == child && status == 0);
}

static void make_card(void) {
    const BYTE *text = (const BYTE *)"0123456789abcdef";
    CHECK_OK(SPROX_ReaderOpen("sim:classic-1k,uid=11223344"));
    CHECK_OK(SPROX_MifStWriteBlock((const BYTE *)"\x11\x22\x33\x44", 5, text, TRANSPORT_KEY));
    CHECK_OK(SPROX_Sim_SaveCard(0, CARD));
    CHECK_OK(SPROX_ReaderClose());
}

static void the_example_reads_the_card(const char *device) {
    pid_t child = fork();
    if (child == 0) {
        char *arguments[] = {"read_card", (char *)device, NULL};
        CHECK(freopen("output", "w", stdout) != NULL);
        exit(read_card(2, arguments));
    }
    expect_success(child);
    CHECK(strstr(text_of("output"), "card: 11223344\nblock 4: 00000000000000000000000000000000\n"
                                    "block 5: 30313233343536373839616263646566\n"));
}

static void a_forked_child_leaves_the_parents_reader_alone(void) {
    CHECK_OPENS(SPROX_ReaderOpen("rss:" PTY));
    pid_t child = fork();
    if (child == 0) {
        CHECK_STATUS(SPROX_Rss_Status(), MI_SER_ACCESS_ERR);
        CHECK_DETAIL("fork");
        CHECK_STATUS(SPROX_Rss_WaitEvent(SPROX_RSS_FOREVER, NULL, NULL, NULL), MI_SER_ACCESS_ERR);
        CHECK_OK(SPROX_ReaderClose());
        _exit(0);
    }
    expect_success(child);
    CHECK_OK(SPROX_Rss_Status());
    CHECK_OK(SPROX_ReaderClose());
}

#ifdef __linux__
static int entries(const char *path) {
    int count = 0;
    DIR *folder = opendir(path);
    while (readdir(folder) != NULL) count++;
    closedir(folder);
    return count;
}

static void closing_leaves_nothing_behind(void) {
    int descriptors = entries("/proc/self/fd");
    for (int cycle = 0; cycle < 50; cycle++) {
        CHECK_OPENS(SPROX_ReaderOpen("rss:" PTY));
        CHECK_OK(SPROX_ReaderClose());
    }
    CHECK_EQUAL(entries("/proc/self/fd"), descriptors);
    /* A thread stays listed for a moment after its join. The others are ".", ".." and this one. */
    for (int tries = 0; entries("/proc/self/task") != 3; tries++) CHECK(tries < 999 && !usleep(10000));
}

/* A copy, so that this program's own link to the library does not keep it loaded. */
static void the_thread_outlives_an_unload(void) {
    CHECK(system("cp \"$SPROX_LIBRARY\" copy.so") == 0);
    void *library = dlopen("./copy.so", RTLD_NOW);
    __typeof__(SPROX_ReaderOpenA) *open = dlsym(library, "SPROX_ReaderOpenA");
    CHECK_OPENS(open("rss:" PTY));
    CHECK(dlclose(library) == 0);

    CHECK(fputs("reboot\n", emulator) >= 0 && fflush(emulator) == 0);
    wait_for_text("emulator.log", "rebooted");
    library = dlopen("./copy.so", RTLD_NOW);
    __typeof__(SPROX_Rss_WaitEvent) *wait_event = dlsym(library, "SPROX_Rss_WaitEvent");
    for (BYTE type = 0; type != SPROX_RSS_EVENT_INFORMATION;) {
        CHECK_OK(wait_event(60000, &type, NULL, NULL));
    }
    /* The process ends with the reader still open. */
    CHECK(dlclose(library) == 0);
}
#endif

int main(void) {
    make_card();
    start_emulator();

    the_example_reads_the_card("sim:" CARD);
    the_example_reads_the_card("rss:sim:" CARD);
    the_example_reads_the_card("rss:" PTY);
    the_example_reads_the_card("rss:" PTY);
    set_variable("SPRINGPROX_REDIRECT", "rss:" PTY);
    the_example_reads_the_card("sim:empty");
    set_variable("SPRINGPROX_REDIRECT", NULL);

    a_forked_child_leaves_the_parents_reader_alone();
#ifdef __linux__
    closing_leaves_nothing_behind();
    the_thread_outlives_an_unload();
#endif
    CHECK(pclose(emulator) == 0);
    return 0;
}
