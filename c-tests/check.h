/* What the C tests assert with. A check that fails says where and why, and ends the test.
 *
 * Portable C99: the tests are also built for Windows. Include it before any other header.
 */
#ifndef CHECK_H
#define CHECK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "springprox_plus.h"

#define CHECK(condition) check_true(__FILE__, __LINE__, #condition, (condition) != 0)
/* The call returns that status. */
#define CHECK_STATUS(call, expected) check_status(__FILE__, __LINE__, #call, (call), (expected))
#define CHECK_OK(call) CHECK_STATUS(call, MI_OK)
/* An open of `sprox sim`. Its probes are brief, and a busy machine may not run the tool in time. */
#define CHECK_OPENS(call)                                                          \
    do {                                                                           \
        SWORD opened_, tries_ = 0;                                                 \
        while ((opened_ = (call)) == MI_SER_NORESP_ERR && ++tries_ < 10) continue; \
        check_status(__FILE__, __LINE__, #call, opened_, MI_OK);                   \
    } while (0)
#define CHECK_EQUAL(actual, expected) check_equal(__FILE__, __LINE__, #actual, (actual), (expected))
/* The first `length` bytes are the same. `expected` may be a literal, as "\x04\x00". */
#define CHECK_BYTES(actual, expected, length) \
    check_bytes(__FILE__, __LINE__, #actual, (actual), (expected), (length))
/* The thread's last failure has these words in its detail. */
#define CHECK_DETAIL(words) check_detail(__FILE__, __LINE__, (words))

/* A test that is run through a port cannot see the emulator's LEDs, memory and counts. */
#ifndef CAN_LOOK_INSIDE
#define CAN_LOOK_INSIDE 1
#endif
#define CHECK_LED(index, expected)           \
    do {                                     \
        BYTE leds_[4];                       \
        if (!CAN_LOOK_INSIDE) break;         \
        CHECK_OK(SPROX_Sim_GetLeds(leds_));  \
        CHECK_EQUAL(leds_[index], expected); \
    } while (0)
/* The emulated card's own memory holds those `length` bytes, at most 256, at `offset`. */
#define CHECK_MEMORY(card, offset, expected, length)                   \
    do {                                                               \
        BYTE memory_[256];                                             \
        if (!CAN_LOOK_INSIDE) break;                                   \
        CHECK_OK(SPROX_Sim_ReadMemory(card, offset, memory_, length)); \
        CHECK_BYTES(memory_, expected, length);                        \
    } while (0)

static inline const char *last_detail(void) {
    static char detail[512];
    SPROX_GetLastErrorDetailA(detail, sizeof detail);
    return detail;
}

static inline void check_true(const char *file, int line, const char *what, int holds) {
    if (holds) return;
    fprintf(stderr, "%s:%d: not true: %s\n", file, line, what);
    exit(1);
}

static inline void check_status(const char *file, int line, const char *call, SWORD actual,
                                SWORD expected) {
    if (actual == expected) return;
    fprintf(stderr, "%s:%d: %s\n  gave %d (%s)\n  expected %d (%s)\n", file, line, call, actual,
            actual == MI_OK ? "Success" : last_detail(), expected,
            SPROX_GetErrorMessageA(expected));
    exit(1);
}

/* A double holds every 32-bit value, signed or not, and each C library can print one. */
static inline void check_equal(const char *file, int line, const char *what, double actual,
                               double expected) {
    if (actual == expected) return;
    fprintf(stderr, "%s:%d: %s is %.0f, expected %.0f\n", file, line, what, actual, expected);
    exit(1);
}

static inline void print_bytes(const char *label, const void *bytes, size_t length) {
    fprintf(stderr, "  %s", label);
    for (size_t i = 0; i < length; i++) fprintf(stderr, " %02X", ((const BYTE *)bytes)[i]);
    fprintf(stderr, "\n");
}

static inline void check_bytes(const char *file, int line, const char *what, const void *actual,
                               const void *expected, size_t length) {
    if (memcmp(actual, expected, length) == 0) return;
    fprintf(stderr, "%s:%d: %s\n", file, line, what);
    print_bytes("holds   ", actual, length);
    print_bytes("expected", expected, length);
    exit(1);
}

static inline void check_detail(const char *file, int line, const char *words) {
    if (strstr(last_detail(), words) != NULL) return;
    fprintf(stderr, "%s:%d: the detail lacks \"%s\": %s\n", file, line, words, last_detail());
    exit(1);
}

#endif
