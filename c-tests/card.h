/* What the tests of the virtual cards share. Bytes are written as hex text, spaces allowed. */
#ifndef CARD_H
#define CARD_H

#include "check.h"

#define NO_CID 0xFF
#define TIMEOUT 4096

typedef struct {
    BYTE data[300];
    WORD length;
} Bytes;

static inline Bytes hex(const char *text) {
    Bytes bytes = {{0}, 0};
    unsigned byte;
    int used;
    for (; sscanf(text, " %2x%n", &byte, &used) == 1; text += used) {
        CHECK(bytes.length < sizeof bytes.data);
        bytes.data[bytes.length++] = (BYTE)byte;
    }
    CHECK(*text == 0);
    return bytes;
}

/* The `length` bytes at `actual` are exactly those of the hex text. */
#define CHECK_HEX(actual, length_, text)                        \
    do {                                                        \
        Bytes expected_ = hex(text);                            \
        CHECK_EQUAL(length_, expected_.length);                 \
        CHECK_BYTES(actual, expected_.data, expected_.length);  \
    } while (0)

/* A search for these protocols finds that UID in that protocol. */
#define CHECK_FINDS(wanted, protocol, uid_text)                       \
    do {                                                              \
        WORD got_ = 0;                                                \
        BYTE uid_[16], uid_length_ = sizeof uid_;                     \
        CHECK_OK(SPROX_Find(wanted, &got_, uid_, &uid_length_));      \
        CHECK_EQUAL(got_, protocol);                                  \
        CHECK_HEX(uid_, uid_length_, uid_text);                       \
    } while (0)

#define CHECK_FINDS_NOTHING(wanted) CHECK_STATUS(SPROX_Find(wanted, NULL, NULL, NULL), MI_NOTAGERR)

/* The card's last answer. `frame` leaves its CRC out. */
static inline Bytes *answer(void) {
    static Bytes last;
    return &last;
}

static inline WORD *whole_room(void) {
    answer()->length = sizeof answer()->data;
    return &answer()->length;
}

/* The buffer and length arguments that make a call's output the last answer. */
#define INTO_ANSWER answer()->data, whole_room()

/* The call succeeds, and the card's answer is that hex text. */
#define CHECK_ANSWER(call, text)                            \
    do {                                                    \
        CHECK_OK(call);                                     \
        CHECK_HEX(answer()->data, answer()->length, text);  \
    } while (0)

typedef SWORD(SPRINGPROX_API *Exchange)(const BYTE *, WORD, BYTE *, WORD *, BYTE, WORD);

/* Sends a frame, to which the reader adds the CRC. */
static inline SWORD frame(Exchange exchange, const char *text) {
    Bytes sent = hex(text);
    WORD length = sizeof answer()->data;
    SWORD status = exchange(sent.data, sent.length + 2, answer()->data, &length, TRUE, TIMEOUT);
    answer()->length = status == MI_OK ? length - 2 : 0;
    return status;
}

static inline SWORD apdu(BYTE cid, const char *text) {
    Bytes sent = hex(text);
    return SPROX_Tcl_Exchange(cid, sent.data, sent.length, INTO_ANSWER);
}

static inline void open_ndef_file(BYTE cid) {
    CHECK_ANSWER(apdu(cid, "00 A4 04 00 07 D2760000850101 00"), "9000");
    CHECK_ANSWER(apdu(cid, "00 A4 00 0C 02 E104"), "9000");
}

static inline void cycle_field(void) {
    CHECK_OK(SPROX_ControlRF(FALSE));
    CHECK_OK(SPROX_ControlRF(TRUE));
}

#endif
