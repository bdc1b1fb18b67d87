/* Loading, opening and unloading over and over leaves no thread and no descriptor. */
#include "served.h"

#include <dirent.h>
#include <dlfcn.h>

static int entries(const char *folder) {
    DIR *listing = opendir(folder);
    int count = 0;
    CHECK(listing != NULL);
    while (readdir(listing)) count++;
    closedir(listing);
    return count;
}

static int resources(void) { return entries("/proc/self/fd") + entries("/proc/self/task"); }

static void cycle(int closes) {
    void *library = dlopen("libspringprox.so", RTLD_NOW);
    CHECK(library != NULL);
    SWORD (*open)(const char *) = dlsym(library, "SPROX_ReaderOpen");
    SWORD (*buzz)(WORD) = dlsym(library, "SPROX_ControlBuzzer");
    SWORD (*close)(void) = dlsym(library, "SPROX_ReaderClose");
    CHECK_OPENS(open(SERVED_PORT));
    CHECK_EQUAL(buzz(0), MI_OK);
    if (closes) CHECK_EQUAL(close(), MI_OK);
    CHECK(dlclose(library) == 0);
}

int main(void) {
    int cycles = getenv("SPROX_VALGRIND") ? 20 : 2000;
    if (access("/proc/self/task", F_OK) != 0) return 0;
    serve();
    int before = resources();
    for (int n = 0; n < cycles; n++) cycle(1);
    CHECK_EQUAL(resources(), before);

    cycle(0);
    int while_open = resources();
    CHECK(while_open > before);
    for (int n = 0; n < cycles; n++) cycle(0);
    CHECK_EQUAL(resources(), while_open);
    cycle(1);
    return 0;
}
