/* ICODE SLIX, a plain ISO 15693 card, and ICODE1. */
#include "card.h"

static const BYTE data[8] = {1, 2, 3, 4, 5, 6, 7, 8};

static void iso15693(const char *device, const char *uid, const char *information, BYTE blocks,
                     SWORD missing, SWORD locked) {
    BYTE snr[8];
    CHECK_OK(SPROX_ReaderOpen(device));
    CHECK_FINDS(PROTO_ANY, PROTO_15693, uid);
    CHECK_ANSWER(SPROX_Iso15693_GetSystemInformation(NULL, INTO_ANSWER), information);
    CHECK_STATUS(SPROX_Iso15693_SelectAny(0x30, snr), MI_NOTAGERR);
    CHECK_OK(SPROX_Iso15693_SelectAny(0, snr));
    CHECK_HEX(snr, sizeof snr, uid);

    CHECK_OK(SPROX_Iso15693_WriteSingleBlock(snr, blocks - 1, data, 4));
    CHECK_OK(SPROX_Iso15693_LockBlock(snr, blocks - 1));
    CHECK_STATUS(SPROX_Iso15693_WriteSingleBlock(snr, blocks - 1, data + 4, 4), locked);
    CHECK_ANSWER(SPROX_Iso15693_ReadMultipleBlocks(snr, blocks - 2, 2, INTO_ANSWER),
                 "00000000 01020304");
    CHECK_STATUS(SPROX_Iso15693_ReadSingleBlock(snr, blocks, INTO_ANSWER), missing);

    CHECK_ANSWER(SPROX_Iso15693_ExchangeStdCommand(FALSE, snr, 0x27, (const BYTE *)"\x31", 1,
                                                   INTO_ANSWER, TIMEOUT), "00 78F0");
    CHECK_OK(SPROX_Iso15693_SelectAny(0x30, snr));
    CHECK_OK(SPROX_Iso15693_Halt());
    CHECK_STATUS(SPROX_Iso15693_SelectAny(0, snr), MI_NOTAGERR);
    CHECK_OK(SPROX_Iso15693_SelectAgain(snr));
    CHECK_OK(SPROX_ReaderClose());
}

static void only_the_plain_card_writes_several_blocks(void) {
    CHECK_OK(SPROX_ReaderOpen("sim:iso15693"));
    CHECK_FINDS(PROTO_15693, PROTO_15693, "E007000000010001");
    CHECK_OK(SPROX_Iso15693_WriteMultipleBlocks(NULL, 1, 2, data, 8));
    CHECK_ANSWER(SPROX_Iso15693_ExtendedReadSingleBlock(NULL, 2, INTO_ANSWER), "05060708");
    CHECK_OK(SPROX_ReaderOpen("sim:icode-slix"));
    CHECK_FINDS(PROTO_15693, PROTO_15693, "E004015000010001");
    CHECK_STATUS(SPROX_Iso15693_WriteMultipleBlocks(NULL, 1, 2, data, 8), MI_OTHERERR);
    CHECK_OK(SPROX_ReaderClose());
}

static void icode1(void) {
    BYTE snr[8];
    CHECK_OK(SPROX_ReaderOpen("sim:icode1"));
    CHECK_FINDS_NOTHING(PROTO_15693);
    CHECK_FINDS(PROTO_ANY, PROTO_ICODE1, "1C0DE10000010001");
    CHECK_ANSWER(SPROX_ICode1_UnselectedRead(0, 3, INTO_ANSWER), "1C0DE100 00010001 F0FFFFFF");
    CHECK_STATUS(SPROX_ICode1_UnselectedRead(16, 1, INTO_ANSWER), MI_NOTAGERR);
    CHECK_OK(SPROX_ICode1_SelectAny(0, snr));
    CHECK_HEX(snr, sizeof snr, "1C0DE10000010001");
    CHECK_OK(SPROX_I1_Halt());
    CHECK_STATUS(SPROX_ICode1_SelectAny(0, snr), MI_NOTAGERR);
    CHECK_OK(SPROX_ReaderClose());
}

int main(void) {
    iso15693("sim:icode-slix", "E004015000010001", "0F 01000100500104E0 00 00 1B03 01", 28,
             MI_OTHERERR, MI_OTHERERR);
    iso15693("sim:iso15693", "E007000000010001", "0F 01000100000007E0 00 00 3F03 01", 64,
             MI_ACCESSERR, MI_LOCKED);
    only_the_plain_card_writes_several_blocks();
    icode1();
    return 0;
}
