/* The cards that can only be found. */
#include "card.h"

static void found_in_its_protocol_only(const char *name, WORD protocol, const char *uid) {
    char device[64];
    snprintf(device, sizeof device, "sim:%s,model=K663,firmware=1.79", name);
    CHECK_OK(SPROX_ReaderOpen(device));
    CHECK_FINDS(PROTO_ANY, protocol, uid);
    CHECK_FINDS(protocol, protocol, uid);
    CHECK_FINDS_NOTHING(PROTO_ANY ^ protocol);
    CHECK_OK(SPROX_ReaderClose());
}

int main(void) {
    found_in_its_protocol_only("ask-cts", PROTO_ASK_CTS, "C7500001");
    found_in_its_protocol_only("topaz", PROTO_INNOVISION_JEWEL, "70BA0001");
    found_in_its_protocol_only("kovio", PROTO_KOVIO_BARCODE, "B7000000000000000001000000000000");
    found_in_its_protocol_only("felica", PROTO_FELICA, "012EFE1C00010001");
    return 0;
}
