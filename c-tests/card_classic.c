/* Mifare Classic Mini, 1K and 4K. */
#include "card.h"

static const BYTE transport[6] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};
static const BYTE key_a[6] = {1, 2, 3, 4, 5, 6};
static const BYTE key_b[6] = {7, 8, 9, 10, 11, 12};

static void a_card_of_each_size(const char *device, const char *uid, const char *atqa_and_sak,
                                BYTE last_sector) {
    BYTE snr[10], length = sizeof snr, identity[3], written[240], read[240];
    for (size_t i = 0; i < sizeof written; i++) written[i] = (BYTE)i;
    CHECK_OK(SPROX_ReaderOpen(device));
    CHECK_OK(SPROX_A_SelectAny(identity, snr, &length, identity + 2));
    CHECK_HEX(snr, length, uid);
    CHECK_HEX(identity, 3, atqa_and_sak);

    CHECK_OK(SPROX_MifStReadBlock(NULL, 0, read, transport));
    CHECK_BYTES(read, snr, length);
    CHECK_STATUS(SPROX_MifStWriteBlock(NULL, 0, written, transport), MI_AUTHERR);

    CHECK_OK(SPROX_MifStWriteSector(NULL, last_sector, written, transport));
    CHECK_OK(SPROX_MifStReadSector(NULL, last_sector, read, transport));
    CHECK_BYTES(read, written, last_sector < 32 ? 48 : 240);
    CHECK_STATUS(SPROX_MifStReadSector(NULL, last_sector, read, key_a), MI_AUTHERR);
    if (last_sector < 39) {
        CHECK_STATUS(SPROX_MifStReadSector(NULL, last_sector + 1, read, transport), MI_AUTHERR);
    }
    CHECK_OK(SPROX_ReaderClose());
}

static void a_purse_that_key_a_can_only_spend(void) {
    BYTE block[16] = {0};
    SDWORD value = 0;
    CHECK_OK(SPROX_MifStUpdateAccessBlock(NULL, 1, transport, key_a, key_b, 6, 6, 4, 3));
    CHECK_OK(SPROX_MifStReadBlock(NULL, 7, block, key_a));
    CHECK_HEX(block, 16, "000000000000 48778B00 000000000000");
    CHECK_STATUS(SPROX_MifStReadBlock(NULL, 4, block, transport), MI_AUTHERR);

    CHECK_STATUS(SPROX_MifStWriteCounter(NULL, 4, 100, key_a), MI_AUTHERR);
    CHECK_OK(SPROX_MifStWriteCounter(NULL, 4, 100, key_b));
    CHECK_OK(SPROX_MifStDecrementCounter(NULL, 4, 130, key_a));
    CHECK(SPROX_MifStIncrementCounter(NULL, 4, 1000, key_a) != MI_OK);
    CHECK_OK(SPROX_MifStIncrementCounter(NULL, 4, 5, key_b));
    CHECK(SPROX_MifStDecrementCounter(NULL, 5, 1, key_a) != MI_OK);
    CHECK_OK(SPROX_MifStRestoreCounter(NULL, 4, 5, key_a));
    CHECK_OK(SPROX_MifStReadCounter(NULL, 5, &value, key_a));
    CHECK_EQUAL(value, -25);
}

static void plain_commands_need_an_authentication(void) {
    BYTE block[16];
    CHECK_OK(SPROX_MifStSelectAgain(NULL));
    CHECK_STATUS(SPROX_MifRead(NULL, 8, block), MI_NOTAUTHERR);
    CHECK_OK(SPROX_MifStSelectAgain(NULL));
    CHECK_OK(SPROX_MifStAuthKey(0x60, NULL, transport, 8));
    CHECK_OK(SPROX_MifRead(NULL, 8, block));
    CHECK_STATUS(SPROX_MifRead(NULL, 12, block), MI_CODEERR);
    CHECK_STATUS(SPROX_MifRead(NULL, 8, block), MI_NOTAGERR);
}

/* The library refuses to write such a trailer, so it goes as raw frames, whose ACK has no CRC. */
static void contradictory_access_bits_lock_a_sector(void) {
    Bytes good = hex("FFFFFFFFFFFF FF078069 FFFFFFFFFFFF");
    CHECK_OK(SPROX_MifStSelectAgain(NULL));
    CHECK_OK(SPROX_MifStAuthKey(0x60, NULL, transport, 11));
    CHECK_STATUS(frame(SPROX_A_Exchange, "A0 0B"), MI_CRCERR);
    CHECK_STATUS(frame(SPROX_A_Exchange, "FFFFFFFFFFFF FF078169 FFFFFFFFFFFF"), MI_CRCERR);
    CHECK_STATUS(SPROX_MifStWriteBlock(NULL, 11, good.data, transport), MI_AUTHERR);
    CHECK_STATUS(SPROX_MifStReadBlock(NULL, 8, answer()->data, transport), MI_AUTHERR);
}

int main(void) {
    a_card_of_each_size("sim:classic-mini", "5A032001", "0400 09", 4);
    a_card_of_each_size("sim:classic-1k", "5C102401", "0400 08", 15);
    a_card_of_each_size("sim:classic-4k", "5E409601", "0200 18", 39);
    a_card_of_each_size("sim:classic-1k,uid=04A81D12DE5F80", "04A81D12DE5F80", "4400 08", 15);
    a_card_of_each_size("sim:classic-4k,uid=04A81D12DE5F80", "04A81D12DE5F80", "4200 18", 39);

    CHECK_OK(SPROX_ReaderOpen("sim:classic-1k"));
    CHECK_FINDS(PROTO_ANY, PROTO_14443_A, "5C102401");
    a_purse_that_key_a_can_only_spend();
    plain_commands_need_an_authentication();
    contradictory_access_bits_lock_a_sector();
    CHECK_OK(SPROX_ReaderClose());
    return 0;
}
