/* A signal may come while the library is inside malloc, so the handler's calls must not allocate.
 * This sends one from each allocation of a process's first call, which sets the library up. */
#include "host.h"

void *__libc_malloc(size_t size), *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *block, size_t size);

enum { HANDLER_ALLOCATED = 10, NO_SIGNAL_CAME };

/* An RSS reader has a thread of its own, which may allocate meanwhile. */
static _Thread_local volatile sig_atomic_t allocations_to_signal, in_handler, handled;

static void allocating(void) {
    if (in_handler) _exit(HANDLER_ALLOCATED);
    if (allocations_to_signal > 0 && --allocations_to_signal == 0) raise(SIGUSR1);
}

void *malloc(size_t size) { return allocating(), __libc_malloc(size); }
void *calloc(size_t count, size_t size) { return allocating(), __libc_calloc(count, size); }
void *realloc(void *block, size_t size) { return allocating(), __libc_realloc(block, size); }

static void meddle(int number) {
    in_handler = 1;
    SPROX_FindWaitCancel();
    SPROXx_DestroyInstance((SPROX_INSTANCE)8);
    CHECK_OK(SPROX_ReaderClose());
    in_handler = 0;
    handled = number;
}

static void create_an_instance(void) { SPROXx_CreateInstance(); }
static void start_a_trace(void) { SPROX_SetVerbose(255, "/dev/null"); }
static void open_the_device(void) { SPROX_ReaderOpen(device); }

/* Gives how many allocations the call has made. */
static int interrupt_each_allocation_of(void (*first_call)(void)) {
    for (int allocation = 1;; allocation++) {
        int status;
        pid_t child = start_child();
        if (child == 0) {
            signal(SIGUSR1, meddle);
            allocations_to_signal = allocation;
            first_call();
            _exit(handled ? 0 : NO_SIGNAL_CAME);
        }
        CHECK(waitpid(child, &status, 0) == child && WIFEXITED(status));
        if (WEXITSTATUS(status) == NO_SIGNAL_CAME) return allocation - 1;
        CHECK_EQUAL(WEXITSTATUS(status), 0);
    }
}

static void a_first_call_is_interrupted(void) {
    CHECK(interrupt_each_allocation_of(create_an_instance) > 0);
    CHECK(interrupt_each_allocation_of(start_a_trace) > 0);
    CHECK(interrupt_each_allocation_of(open_the_device) > 0);
}

static void so_is_the_first_after_a_fork(void) {
    CHECK_OPENS(SPROX_ReaderOpen(device));
    a_first_call_is_interrupted();
}

int main(void) {
    RUN(a_first_call_is_interrupted, BUILT_IN);
    RUN(so_is_the_first_after_a_fork, BUILT_IN);
    return 0;
}
