/* An exchange allocates nothing, whether it succeeds or not. */
#include "served.h"

static long allocations;

#ifdef __GLIBC__
extern void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t);

void *malloc(size_t size) { return allocations++, __libc_malloc(size); }
void *calloc(size_t count, size_t size) { return allocations++, __libc_calloc(count, size); }
void *realloc(void *old, size_t size) { return allocations++, __libc_realloc(old, size); }
#endif

static void exchanges(void) {
    BYTE sector[48];
    CHECK_STATUS(SPROX_Find(PROTO_15693, NULL, NULL, NULL), MI_NOTAGERR);
    CHECK_OK(SPROX_Find(PROTO_ANY, NULL, NULL, NULL));
    CHECK_OK(SPROX_MifStReadSector(NULL, 1, sector, (const BYTE *)"\xFF\xFF\xFF\xFF\xFF\xFF"));
    CHECK_OK(SPROX_MifStWriteSector(NULL, 1, sector, (const BYTE *)"\xFF\xFF\xFF\xFF\xFF\xFF"));
}

int main(void) {
    serve();
    CHECK_OPENS(SPROX_ReaderOpen(SERVED_PORT));
    exchanges();
#ifdef __GLIBC__
    /* Opening allocates, which shows that the count works. Valgrind has its own malloc. */
    CHECK(allocations > 0 || getenv("SPROX_VALGRIND"));
#endif
    allocations = 0;
    for (int round = 0; round < 100; round++) exchanges();
    CHECK_EQUAL(allocations, 0);
    return SPROX_ReaderClose();
}
