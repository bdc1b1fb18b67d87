/* NDEF from C: building a message, writing it to each type of tag, and taking it apart. */
#include "card.h"

static BYTE message[SPROX_NDEF_MAX_MESSAGE], back[SPROX_NDEF_MAX_MESSAGE];
static DWORD length, back_length;

static void build(void) {
    CHECK_OK(SPROX_NdefAddUriA(message, sizeof message, &length, "https://a.org"));
    CHECK_HEX(message, length, "D1 01 06 55 04 612E6F7267");
    CHECK_STATUS(SPROX_NdefAddTextA(message, 17, &length, NULL, "hi!"), MI_RESPONSE_OVERFLOW);
    CHECK_STATUS(SPROX_NdefAddTextA(message, 99, &length, "e n", "hi"), MI_LIB_CALL_ERROR);
    CHECK_HEX(message, length, "D1 01 06 55 04 612E6F7267");
    CHECK_OK(SPROX_NdefAddTextW(message, sizeof message, &length, L"fr", L"\xE9"));
    CHECK_OK(SPROX_NdefAddRecord(message, sizeof message, &length, SPROX_NDEF_TNF_MEDIA,
                                 (const BYTE *)"a/b", 3, (const BYTE *)"\x01", 1));
    CHECK_HEX(message, length, "91010655 04612E6F7267 11010554 026672C3A9 520301 612F62 01");
}

static void take_apart(void) {
    char uri[14], language[3];
    wchar_t text[2];
    BYTE content, tnf, type[255], type_length;
    WORD count;
    CHECK_OK(SPROX_NdefCountRecords(message, length, &count));
    CHECK_EQUAL(count, 3);
    CHECK_STATUS(SPROX_NdefCountRecords(message, length - 1, &count), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_NdefGetUriA(message, length, 0, uri, 13), MI_RESPONSE_OVERFLOW);
    CHECK_OK(SPROX_NdefGetUriA(message, length, 0, uri, sizeof uri));
    CHECK(strcmp(uri, "https://a.org") == 0);
    CHECK_STATUS(SPROX_NdefGetUriA(message, length, 1, uri, sizeof uri), MI_WRONG_PARAMETER);
    CHECK_STATUS(SPROX_NdefGetUriA(message, length, 3, uri, sizeof uri), MI_LIB_CALL_ERROR);
    CHECK_OK(SPROX_NdefGetTextW(message, length, 1, NULL, 0, text, 2));
    CHECK(text[0] == 0xE9 && text[1] == 0);
    CHECK_OK(SPROX_NdefGetTextA(message, length, 1, language, sizeof language, uri, sizeof uri));
    CHECK(strcmp(language, "fr") == 0);
    CHECK_OK(SPROX_NdefGetRecordType(message, length, 2, &content, &tnf, type, &type_length));
    CHECK(content == SPROX_NDEF_CONTENT_OTHER && tnf == SPROX_NDEF_TNF_MEDIA);
    CHECK_HEX(type, type_length, "612F62");
    CHECK_OK(SPROX_NdefGetPayload(message, length, 2, back, 1, &back_length));
    CHECK_HEX(back, back_length, "01");
}

static void round_trip(const char *device, BYTE expected_type, int is_blank) {
    BYTE tag_type;
    DWORD capacity;
    BOOL writable = FALSE;
    CHECK_OK(SPROX_ReaderOpenA(device));
    if (is_blank) {
        CHECK_STATUS(SPROX_NdefRead(back, sizeof back, &back_length), MI_CMDSUPERR);
        CHECK_STATUS(SPROX_NdefWrite(message, length, 0), MI_CMDSUPERR);
    }
    CHECK_OK(SPROX_NdefFormat(0));
    CHECK_OK(SPROX_NdefRead(back, sizeof back, &back_length));
    CHECK_EQUAL(back_length, 0);
    CHECK_OK(SPROX_NdefGetInfo(&tag_type, &capacity, &writable));
    CHECK(tag_type == expected_type && writable);
    CHECK_OK(SPROX_NdefWrite(message, length, 0));
    CHECK_STATUS(SPROX_NdefWrite(message, capacity + 1, 0), MI_COMMAND_OVERFLOW);
    CHECK_STATUS(SPROX_NdefRead(back, length - 1, &back_length), MI_RESPONSE_OVERFLOW);
    CHECK_EQUAL(back_length, length);
    CHECK_OK(SPROX_NdefRead(back, length, &back_length));
    CHECK_BYTES(back, message, length);
    CHECK_OK(SPROX_ReaderClose());
}

static void one_of_several(void) {
    Bytes uid = hex("04021500015080"), password = hex("FFFFFFFF");
    CHECK_OK(SPROX_ReaderOpenA("sim:ntag213,ntag215"));
    CHECK_STATUS(SPROX_NdefWrite(message, length, 0), MI_COLLERR);
    CHECK_STATUS(SPROX_NdefWrite(message, length, 0x80), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_NdefWrite(NULL, 1, 0), MI_LIB_CALL_ERROR);
    CHECK_STATUS(SPROX_NdefRead(back, sizeof back, NULL), MI_LIB_CALL_ERROR);
    CHECK_OK(SPROX_NdefWriteCard(uid.data, 7, password.data, 4, message, length, SPROX_NDEF_READ_ONLY));
    CHECK_STATUS(SPROX_NdefWriteCard(uid.data, 7, NULL, 0, message, 3, 0), MI_LOCKED);
    CHECK_OK(SPROX_NdefReadCard(uid.data, 7, NULL, 0, back, sizeof back, &back_length));
    CHECK_EQUAL(back_length, length);
    CHECK_MEMORY(0, 21, "\x03\x00\xFE", 3);
    CHECK_OK(SPROX_ReaderClose());
}

int main(void) {
    build();
    take_apart();
    round_trip("sim:ntag213", SPROX_NDEF_TAG_TYPE_2, 0);
    round_trip("sim:type4-b", SPROX_NDEF_TAG_TYPE_4, 0);
    round_trip("sim:desfire", SPROX_NDEF_TAG_TYPE_4, 1);
    round_trip("inside:sim:icode-slix", SPROX_NDEF_TAG_TYPE_5, 1);
    round_trip("rss:sim:classic-1k", SPROX_NDEF_TAG_CLASSIC, 1);
    one_of_several();
    return 0;
}
