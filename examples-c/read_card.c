/* Prints the reader's firmware, a Mifare Classic card's UID and its sector 1. Never writes.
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

int main(int argc, char **argv) {
    char firmware[128];
    BYTE uid[10], uid_length = sizeof uid, sector[48];
    int block;

    check(SPROX_ReaderOpen(argc > 1 ? argv[1] : "sim:"), "open the reader");
    check(SPROX_ReaderGetFirmware(firmware, sizeof firmware), "identify the reader");
    printf("reader: %s\n", firmware);

    check(SPROX_Find(PROTO_14443_A, NULL, uid, &uid_length), "find a card");
    printf("card: ");
    print_hex(uid, uid_length);

    /* A NULL serial number means the card that was just found. */
    check(SPROX_MifStReadSector(NULL, 1, sector, TRANSPORT_KEY), "read sector 1");
    for (block = 0; block < 3; block++) {
        printf("block %d: ", 4 + block);
        print_hex(sector + 16 * block, 16);
    }

    SPROX_ReaderClose();
    return 0;
}
