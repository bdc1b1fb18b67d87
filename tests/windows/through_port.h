/* Included ahead of a C test, to move its emulator behind COM40: each open prints its `sim:` name,
 * and waits for a line that says that the test runner is serving it.
 */
#include "check.h"

static SWORD open_through_port(const char *device) {
    CHECK_OK(SPROX_ReaderClose());
    printf("%s\n", device);
    fflush(stdout);
    CHECK(getchar() == '\n');
    return SPROX_ReaderOpen("COM40");
}

#define SPROX_ReaderOpen open_through_port
