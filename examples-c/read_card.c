/* Prints the reader's firmware, a card's UID and, of a Mifare Classic, sector 1. Never writes.
 *
 *     read_card [DEVICE]      such as /dev/ttyUSB0 or COM3; the default is sim:, the emulator
 */
#include <stdio.h>
#include <stdlib.h>

#include <springprox_plus.h>

static const BYTE TRANSPORT_KEY[6] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};

static void check(SWORD status, const char *action) {
    char detail[512];
    if (status == MI_OK) return;
    SPROX_GetLastErrorDetail(detail, sizeof detail);
    fprintf(stderr, "cannot %s: %s\n", action, detail);
    SPROX_ReaderClose();
    exit(1);
}

static void print_hex(const BYTE *bytes, int count) {
    int i;
    for (i = 0; i < count; i++) printf("%02X", bytes[i]);
    printf("\n");
}

static void print_sector(BYTE number) {
    BYTE data[48];
    int block;
    /* A NULL serial number means the card that was just found. */
    check(SPROX_MifStReadSector(NULL, number, data, TRANSPORT_KEY), "read the sector");
    for (block = 0; block < 3; block++) {
        printf("block %d: ", 4 * number + block);
        print_hex(data + 16 * block, 16);
    }
}

int main(int argc, char **argv) {
    char firmware[128];
    BYTE uid[32], uid_length = sizeof uid;
    WORD protocol;

    check(SPROX_ReaderOpen(argc > 1 ? argv[1] : "sim:"), "open the reader");
    check(SPROX_ReaderGetFirmware(firmware, sizeof firmware), "identify the reader");
    printf("reader: %s\n", firmware);

    check(SPROX_Find(PROTO_ANY, &protocol, uid, &uid_length), "find a card");
    printf("card: ");
    print_hex(uid, uid_length);
    if (protocol == PROTO_14443_A) print_sector(1);

    SPROX_ReaderClose();
    return 0;
}
