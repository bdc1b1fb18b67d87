/* A ticketing card's life through libfreefare, with every result compared: freefare SCHEME, or
 * freefare ultralight-c. The card must be new. */
#include <freefare.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static MifareTag tag;
static const char *scheme;

#define CHECK(condition)                                                            \
    do {                                                                            \
        if (!(condition)) {                                                         \
            fprintf(stderr, "%s, line %d: %s\n", scheme, __LINE__, #condition);     \
            exit(1);                                                                \
        }                                                                           \
    } while (0)
#define DONE(call, ...) CHECK(mifare_desfire_##call(tag, ##__VA_ARGS__) >= 0)
#define REFUSED(status, call, ...)                         \
    CHECK(mifare_desfire_##call(tag, ##__VA_ARGS__) < 0 && \
          mifare_desfire_last_picc_error(tag) == status)

static bool is(const char *name) { return strcmp(scheme, name) == 0; }

/* A key of the scheme's type. Seed 0 gives a new application's. */
static MifareDESFireKey key(uint8_t seed) {
    uint8_t bytes[24];
    for (int i = 0; i < 24; i++) bytes[i] = seed * (i + 1);
    if (is("aes")) return mifare_desfire_aes_key_new_with_version(bytes, seed);
    if (is("3k3des")) return mifare_desfire_3k3des_key_new(bytes);
    return seed ? mifare_desfire_3des_key_new(bytes) : mifare_desfire_des_key_new(bytes);
}

static void authenticate(uint8_t number, uint8_t seed) {
    if (is("iso"))
        DONE(authenticate_iso, number, key(seed));
    else
        DONE(authenticate, number, key(seed));
}

static void personalise(void) {
    MifareDESFireAID aid = mifare_desfire_aid_new(0x123456);
    uint8_t zeros[8] = {0}, settings, count;
    char *uid;
    DONE(authenticate, 0, mifare_desfire_des_key_new(zeros));
    DONE(change_key, 0, key(3), NULL);
    authenticate(0, 3);
    DONE(get_card_uid, &uid);
    CHECK(strcmp(uid, "04de5f00015080") == 0);
    DONE(create_application, aid, 0x0F, 2 | (is("aes") ? 0x80 : is("3k3des") ? 0x40 : 0));
    DONE(select_application, aid);
    authenticate(0, 0);
    DONE(change_key, 1, key(5), key(0));
    DONE(change_key_settings, 0x0B);
    DONE(get_key_settings, &settings, &count);
    CHECK(settings == 0x0B && count == 2);
    REFUSED(AUTHENTICATION_ERROR, authenticate, 1, key(7));
}

static void data_file(uint8_t mode) {
    uint8_t written[201], read[256];
    for (int length = 45; length <= 201; length += length < 64 ? 1 : 137) {
        /* libfreefare pads such a read by a block more than it pads the same write. */
        if (is("legacy") && mode == MDCM_MACED && (length + 1) % 8 < 2) continue;
        for (int i = 0; i < length; i++) written[i] = i ^ length;
        DONE(write_data_ex, 1, 0, length, written, mode);
        DONE(commit_transaction);
        CHECK(mifare_desfire_read_data_ex(tag, 1, 0, length, read, mode) == length);
        CHECK(memcmp(read, written, length) == 0);
    }
    CHECK(mifare_desfire_read_data_ex(tag, 1, 0, 0, read, mode) == 201);
    CHECK(memcmp(read, written, 201) == 0);
    REFUSED(BOUNDARY_ERROR, read_data_ex, 1, 200, 2, read, mode);
}

static void value_and_records(uint8_t mode) {
    struct mifare_desfire_file_settings settings;
    char records[64];
    int32_t value;
    for (int i = 0; i < 4; i++) {
        DONE(debit_ex, 2, 30, mode);
        DONE(credit_ex, 2, 5, mode);
        DONE(write_record_ex, 3, 0, 5, (char[]){'f', 'a', 'r', 'e', '0' + i}, mode);
        if (i == 2)
            DONE(abort_transaction);
        else
            DONE(commit_transaction);
    }
    DONE(limited_credit_ex, 2, 30, mode);
    DONE(commit_transaction);
    DONE(get_value_ex, 2, &value, mode);
    CHECK(value == -45);
    CHECK(mifare_desfire_read_records_ex(tag, 3, 0, 0, records, mode) == 10);
    CHECK(memcmp(records, "fare1fare3", 10) == 0);
    DONE(get_file_settings, 3, &settings);
    CHECK(settings.settings.linear_record_file.current_number_of_records == 2);
    REFUSED(BOUNDARY_ERROR, debit_ex, 2, 56, mode);
}

static void desfire(void) {
    static const uint8_t modes[] = {MDCM_PLAIN, MDCM_MACED, MDCM_ENCIPHERED};
    uint32_t free_memory;
    DONE(connect);
    personalise();
    for (size_t i = 0; i < sizeof modes; i++) {
        /* libfreefare overruns its own buffer when it adds a CMAC under a 2K3DES key. */
        if (is("iso") && modes[i] == MDCM_MACED) continue;
        authenticate(0, 0);
        DONE(create_backup_data_file, 1, modes[i], 0x1110, 201);
        DONE(create_value_file, 2, modes[i], 0x1110, -100, 100, 0, 1);
        DONE(create_cyclic_record_file, 3, modes[i], 0x1110, 5, 3);
        REFUSED(AUTHENTICATION_ERROR, clear_record_file, 3);
        authenticate(1, 5);
        data_file(modes[i]);
        authenticate(1, 5);
        value_and_records(modes[i]);
        authenticate(0, 0);
        for (uint8_t file = 1; file <= 3; file++) DONE(delete_file, file);
    }
    DONE(select_application, NULL);
    authenticate(0, 3);
    DONE(format_picc);
    DONE(free_mem, &free_memory);
    CHECK(free_memory == 4832);
}

static void ultralight_c(void) {
    uint8_t wrong[16] = {2}, right[16];
    MifareUltralightPage page;
    memcpy(right, "IEMKAERB!NACUOYF", sizeof right);
    CHECK(freefare_get_tag_type(tag) == ULTRALIGHT_C);
    CHECK(mifare_ultralight_connect(tag) == 0);
    CHECK(mifare_ultralightc_authenticate(tag, mifare_desfire_3des_key_new(right)) == 0);
    CHECK(mifare_ultralight_read(tag, 0x2A, &page) == 0 && page[0] == 0x30);
    CHECK(mifare_ultralightc_authenticate(tag, mifare_desfire_3des_key_new(wrong)) < 0);
}

int main(int count, char **arguments) {
    nfc_context *context;
    nfc_device *device;
    MifareTag *tags;
    scheme = count == 2 ? arguments[1] : "no scheme";
    CHECK(count == 2);
    nfc_init(&context);
    CHECK((device = nfc_open(context, NULL)) && (tags = freefare_get_tags(device)));
    CHECK((tag = tags[0]));
    if (is("ultralight-c"))
        ultralight_c();
    else
        desfire();
    puts("all agreed");
    return 0;
}
