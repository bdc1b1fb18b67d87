/* The last failure in words, and the ways in which a port fails to open. */
#define _GNU_SOURCE
#include "check.h"

#include <fcntl.h>
#include <pthread.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>
#include <wchar.h>

static void a_missing_port_is_named(void) {
    wchar_t wide[512];
    CHECK_STATUS(SPROX_ReaderOpenW(L"/nonexistent/caf\xE9"), MI_SER_ACCESS_ERR);
    CHECK_DETAIL("there is no port /nonexistent/caf\xC3\xA9");
    CHECK_OK(SPROX_GetLastErrorDetailW(wide, 512));
    CHECK(wcsstr(wide, L"/nonexistent/caf\xE9;") != NULL);
}

static void a_long_name_leaves_room_for_the_cause(void) {
    char name[700] = "sim:/nonexistent", text[160];
    for (int i = 0; i < 80; i++) strcat(name, "/folder");
    CHECK(SPROX_ReaderOpen(strcat(name, "/card.nfc")) != MI_OK);
    CHECK_DETAIL("/card.nfc: No such file");
    CHECK_OK(SPROX_GetLastErrorDetail(text, sizeof text));
    CHECK(strstr(text, "/card.nfc: No such file") != NULL);
}

static void a_busy_or_silent_port_says_so(void) {
    int master = posix_openpt(O_RDWR | O_NOCTTY);
    CHECK(master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0);
    int holder = open(ptsname(master), O_RDWR | O_NOCTTY);
    CHECK(flock(holder, LOCK_EX) == 0);
    CHECK_STATUS(SPROX_ReaderOpen(ptsname(master)), MI_SER_ACCESS_ERR);
    CHECK_DETAIL("is in use");

    CHECK(flock(holder, LOCK_UN) == 0);
    CHECK_STATUS(SPROX_ReaderOpen(ptsname(master)), MI_SER_NORESP_ERR);
    CHECK_DETAIL(ptsname(master));
    CHECK_DETAIL("115200");
    CHECK_DETAIL("38400");
    close(holder);
    close(master);
}

static void *fail_on_another_thread(void *unused) {
    CHECK(last_detail()[0] == 0);
    CHECK_STATUS(SPROX_Free(NULL), MI_LIB_CALL_ERROR);
    CHECK_DETAIL("`buffer` is NULL");
    return unused;
}

static void only_this_thread_s_next_failure_replaces_it(void) {
    BYTE uid[4] = {0xCC, 0xCC, 0xCC, 0xCC}, length = sizeof uid;
    pthread_t thread;
    CHECK_STATUS(SPROX_Find(PROTO_ANY, NULL, uid, &length), MI_SER_ACCESS_ERR);
    CHECK_BYTES(uid, "\xCC\xCC\xCC\xCC", 4);
    CHECK(pthread_create(&thread, NULL, fail_on_another_thread, NULL) == 0);
    CHECK(pthread_join(thread, NULL) == 0);
    CHECK_OK(SPROX_ReaderClose());
    CHECK_STATUS(SPROX_GetLastErrorDetail(NULL, 0), MI_LIB_CALL_ERROR);
    CHECK_DETAIL("no reader is open");
}

int main(void) {
    a_missing_port_is_named();
    a_long_name_leaves_room_for_the_cause();
    a_busy_or_silent_port_says_so();
    only_this_thread_s_next_failure_replaces_it();
    return 0;
}
