/* Unloading the library with a reader open leaves both usable. Only the statically linked run
 * bites: in the other, the program itself holds the library. */
#include "check.h"

#include <dlfcn.h>
#include <pthread.h>

static void *library;

static void *symbol(const char *name) {
    void *address = dlsym(library, name);
    CHECK(address != NULL);
    return address;
}

/* The failure leaves the thread something to destroy as it ends, after the unload. */
static void *open_fail_and_unload(void *unused) {
    SWORD (*open)(const char *), (*release)(BYTE *);
    CHECK((library = dlopen("libspringprox.so", RTLD_NOW)) != NULL);
    open = symbol("SPROX_ReaderOpen");
    release = symbol("SPROX_Free");
    CHECK_EQUAL(open("sim:"), MI_OK);
    CHECK_EQUAL(release(NULL), MI_LIB_CALL_ERROR);
    CHECK(dlclose(library) == 0);
    return unused;
}

int main(void) {
    SWORD (*buzz)(WORD), (*close)(void);
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, open_fail_and_unload, NULL) == 0);
    CHECK(pthread_join(thread, NULL) == 0);
    /* This unload has no thread's destructor to hold it up. */
    CHECK(dlclose(dlopen("libspringprox.so", RTLD_NOW)) == 0);

    CHECK((library = dlopen("libspringprox.so", RTLD_NOW)) != NULL);
    buzz = symbol("SPROX_ControlBuzzer");
    close = symbol("SPROX_ReaderClose");
    CHECK_EQUAL(buzz(0), MI_OK);
    CHECK_EQUAL(close(), MI_OK);
    return 0;
}
