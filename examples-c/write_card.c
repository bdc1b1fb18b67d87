/* Overwrites blocks 4 and 5 of a Mifare Classic card: one with text, one with a counter.
 *
 *     write_card [DEVICE]     such as /dev/ttyUSB0 or COM3; the default is sim:, the emulator
 */
#include <stdio.h>
#include <stdlib.h>

#include <springprox_plus.h>

enum { TEXT_BLOCK = 4, COUNTER_BLOCK = 5 };
static const BYTE KEY[6] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};

static void check(SWORD status, const char *action) {
    char detail[512];
    if (status == MI_OK) return;
    SPROX_GetLastErrorDetail(detail, sizeof detail);
    fprintf(stderr, "cannot %s: %s\n", action, detail);
    SPROX_ReaderClose();
    exit(1);
}

static void write_text(void) {
    BYTE block[16];
    check(SPROX_MifStWriteBlock(NULL, TEXT_BLOCK, (const BYTE *)"Hello from afar!", KEY), "write");
    check(SPROX_MifStReadBlock(NULL, TEXT_BLOCK, block, KEY), "read");
    printf("read back: %.16s\n", (const char *)block);
}

/* The library never repeats an increment or a decrement. If the line fails during one, read the
 * counter to learn whether the card has carried it out. */
static void work_counter(void) {
    SDWORD value;
    check(SPROX_MifStWriteCounter(NULL, COUNTER_BLOCK, 100, KEY), "make the counter");
    check(SPROX_MifStDecrementCounter(NULL, COUNTER_BLOCK, 30, KEY), "decrement the counter");
    check(SPROX_MifStIncrementCounter(NULL, COUNTER_BLOCK, 5, KEY), "increment the counter");
    check(SPROX_MifStReadCounter(NULL, COUNTER_BLOCK, &value, KEY), "read the counter");
    printf("counter: 100 - 30 + 5 = %ld\n", (long)value);
}

int main(int argc, char **argv) {
    check(SPROX_ReaderOpen(argc > 1 ? argv[1] : "sim:"), "open the reader");
    check(SPROX_Find(PROTO_14443_A, NULL, NULL, NULL), "find a card");
    write_text();
    work_counter();
    SPROX_ReaderClose();
    return 0;
}
