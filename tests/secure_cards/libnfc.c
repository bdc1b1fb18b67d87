/* A libnfc.so.6 over our C API, with the calls that libfreefare's and other card programs make.
 * It opens the device in STAND_IN_DEVICE, and searches for no other. */
#include <nfc/nfc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "springprox.h"

#define NO_CID 0xFF

struct nfc_context {
    int unused;
};

struct nfc_device {
    bool in_tcl;
    int error;
};

void nfc_init(nfc_context **context) {
    static nfc_context only;
    *context = &only;
}

void nfc_exit(nfc_context *context) {}

size_t nfc_list_devices(nfc_context *context, nfc_connstring names[], size_t room) {
    strcpy(names[0], "springprox");
    return 1;
}

nfc_device *nfc_open(nfc_context *context, const nfc_connstring name) {
    static nfc_device only;
    const char *device = getenv("STAND_IN_DEVICE");
    return device && *device && SPROX_ReaderOpen(device) == MI_OK ? &only : NULL;
}

void nfc_close(nfc_device *device) { SPROX_ReaderClose(); }
const char *nfc_device_get_name(nfc_device *device) { return "springprox"; }
int nfc_device_get_last_error(const nfc_device *device) { return device->error; }
const char *nfc_strerror(const nfc_device *device) { return device->error ? "Failed" : "Done"; }
void nfc_perror(const nfc_device *device, const char *what) { fprintf(stderr, "%s\n", what); }
int nfc_device_set_property_bool(nfc_device *device, nfc_property which, bool on) { return 0; }
int nfc_initiator_init(nfc_device *device) { return 0; }

void iso14443a_crc(uint8_t *data, size_t length, uint8_t *crc) {
    SPROX_ComputeIso14443ACrc(crc, data, length);
}

void iso14443a_crc_append(uint8_t *data, size_t length) {
    iso14443a_crc(data, length, data + length);
}

/* Takes whichever card of type A is there, after cutting the field. */
int nfc_initiator_select_passive_target(nfc_device *device, const nfc_modulation modulation,
                                        const uint8_t *uid, const size_t uid_length,
                                        nfc_target *target) {
    nfc_iso14443a_info card = {0};
    BYTE atqa[2], length = sizeof card.abtUid, ats_length = 32;
    if (modulation.nmt != NMT_ISO14443A || SPROX_ControlRF(FALSE) || SPROX_ControlRF(TRUE) ||
        SPROX_A_SelectAny(atqa, card.abtUid, &length, &card.btSak))
        return 0;
    device->in_tcl = card.btSak & 0x20;
    if (device->in_tcl && SPROX_TclA_GetAts(NO_CID, card.abtAts, &ats_length)) return 0;
    card.abtAtqa[0] = atqa[1];
    card.abtAtqa[1] = atqa[0];
    card.szUidLen = length;
    card.szAtsLen = device->in_tcl ? ats_length : 0;
    if (target) *target = (nfc_target){.nti.nai = card, .nm = modulation};
    return 1;
}

int nfc_initiator_list_passive_targets(nfc_device *device, const nfc_modulation modulation,
                                       nfc_target targets[], const size_t room) {
    return nfc_initiator_select_passive_target(device, modulation, NULL, 0, targets);
}

int nfc_initiator_deselect_target(nfc_device *device) {
    return (device->in_tcl ? SPROX_Tcl_Deselect(NO_CID) : SPROX_A_Halt()) ? NFC_ERFTRANS : 0;
}

int nfc_initiator_transceive_bytes(nfc_device *device, const uint8_t *sent, const size_t length,
                                   uint8_t *received, const size_t room, int timeout) {
    BYTE frame[300] = {0}, answer[300];
    WORD got = sizeof answer;
    SWORD status;
    if (length + 2 > sizeof frame) return device->error = NFC_EINVARG;
    memcpy(frame, sent, length);
    if (device->in_tcl) {
        status = SPROX_Tcl_Exchange(NO_CID, frame, length, answer, &got);
    } else {
        status = SPROX_A_Exchange(frame, length + 2, answer, &got, TRUE, 4096);
        got -= 2;
    }
    if (status != MI_OK) return device->error = NFC_ERFTRANS;
    if (got > room) return device->error = NFC_EOVFLOW;
    memcpy(received, answer, got);
    device->error = 0;
    return got;
}
