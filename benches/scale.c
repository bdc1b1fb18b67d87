/* Many readers in one process, through the C API: speed side by side, and memory. Needs glibc. */
#include <malloc.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include <springprox_plus.h>

enum { THREADS = 64, CARDS_READ = 20, MANY = 640, EXCHANGES = 1000000 };

typedef struct {
    pthread_t thread;
    SPROX_INSTANCE reader;
    double card_ms;
} Worker;

static pthread_barrier_t start;

static void check(SWORD status) {
    char detail[512];
    if (status == MI_OK) return;
    SPROX_GetLastErrorDetail(detail, sizeof detail);
    fprintf(stderr, "%s\n", detail);
    exit(1);
}

static double now_ms(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec * 1e3 + (double)time.tv_nsec / 1e6;
}

static double heap_kib(void) {
    struct mallinfo2 heap = mallinfo2();
    return (double)(heap.uordblks + heap.hblkhd) / 1024;
}

static SPROX_INSTANCE open_reader(const char *device) {
    SPROX_INSTANCE reader = SPROXx_CreateInstance();
    check(SPROXx_ReaderOpen(reader, device));
    check(SPROXx_Find(reader, PROTO_ANY, NULL, NULL, NULL));
    return reader;
}

static void *read_cards(void *argument) {
    static const BYTE key[6] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};
    Worker *worker = argument;
    BYTE data[48];
    pthread_barrier_wait(&start);
    double began = now_ms();
    for (int n = 0; n < 16 * CARDS_READ; n++)
        check(SPROXx_MifStReadSector(worker->reader, NULL, (BYTE)(n % 16), data, key));
    worker->card_ms = (now_ms() - began) / CARDS_READ;
    return NULL;
}

/* What a whole card takes on the slowest of `count` readers, each on its own thread. */
static double slowest_card_ms(int count) {
    Worker workers[THREADS];
    double slowest = 0;
    pthread_barrier_init(&start, NULL, (unsigned)count);
    for (int n = 0; n < count; n++) workers[n].reader = open_reader("sim:paced,speed=115200");
    for (int n = 0; n < count; n++) pthread_create(&workers[n].thread, NULL, read_cards, &workers[n]);
    for (int n = 0; n < count; n++) {
        pthread_join(workers[n].thread, NULL);
        SPROXx_DestroyInstance(workers[n].reader);
        if (workers[n].card_ms > slowest) slowest = workers[n].card_ms;
    }
    pthread_barrier_destroy(&start);
    return slowest;
}

static void growth(void) {
    static SPROX_INSTANCE readers[MANY];
    double empty = heap_kib();
    int open = 0;
    for (int count = MANY / 10; count <= MANY; count += MANY * 3 / 10) {
        while (open < count) readers[open++] = open_reader("sim:speed=115200");
        double began = now_ms();
        for (int n = 0; n < EXCHANGES / 10; n++)
            check(SPROXx_Find(readers[n % count], PROTO_ANY, NULL, NULL, NULL));
        printf("%3d readers, each with its emulator: %.1f KiB of heap each, %.2f us a Find\n", count,
               (heap_kib() - empty) / count, (now_ms() - began) * 1e3 / (EXCHANGES / 10));
    }
    double before = heap_kib();
    for (int n = 0; n < EXCHANGES; n++) check(SPROXx_Find(readers[0], PROTO_ANY, NULL, NULL, NULL));
    printf("heap growth over %d exchanges: %.1f KiB\n", EXCHANGES, heap_kib() - before);
}

int main(void) {
    double alone = slowest_card_ms(1), together = slowest_card_ms(THREADS);
    printf("a 1K on a paced line: %.1f ms alone, %.1f ms on the slowest of %d (%.3f x)\n", alone,
           together, THREADS, together / alone);
    growth();
    return 0;
}
