/* The habits of Ambitour, a badge station in C#. */
#include "process.h"

static void it_closes_and_lights_leds_before_it_opens(void) {
    CHECK_OK(SPROX_ReaderClose());
    CHECK_STATUS(SPROX_ControlLed(0, 1), MI_SER_ACCESS_ERR);
    CHECK_OK(SPROX_ReaderOpen(""));
}

static void it_reads_on_after_a_refused_sector(void) {
    const BYTE *key = (const BYTE *)"secret";
    BYTE uid[10], atq[2], sak[1], sector[48 + 1];
    CHECK_OK(SPROX_MifStSelectAny(uid, atq, sak));
    CHECK_BYTES(atq, "\x04\x00", 2);
    CHECK_OK(SPROX_MifStUpdateAccessBlock(NULL, 1, NULL, key, key, 0, 0, 0, 1));
    CHECK_OK(SPROX_MifStWriteBlock(NULL, 10, (const BYTE *)"the badge number", NULL));

    sector[48] = 0xEE;
    CHECK_STATUS(SPROX_MifStReadSector(NULL, 1, sector, NULL), MI_AUTHERR);
    CHECK_OK(SPROX_MifStReadSector(NULL, 2, sector, NULL));
    CHECK_BYTES(sector + 32, "the badge number\xEE", 17);
}

static int polls;

/* The station takes any failure of ControlRF for the loss of its reader. */
static void poll_until_the_reader_is_lost(void) {
    SWORD status;
    while ((status = SPROX_ControlRF(FALSE)) == MI_OK) {
        BYTE uid[10], atq[2], sak[1];
        if ((status = SPROX_ControlRF(TRUE)) != MI_OK) break;
        if ((status = SPROX_MifStSelectAny(uid, atq, sak)) != MI_OK) break;
        __atomic_add_fetch(&polls, 1, __ATOMIC_SEQ_CST);
    }
    CHECK_STATUS(status, MI_SER_ACCESS_ERR);
}

static void it_closes_while_its_worker_is_busy(void) {
    for (int round = 1; round <= 3; round++) {
        Thread worker;
        polls = 0;
        CHECK_OK(SPROX_ReaderOpen(""));
        start_thread(&worker, poll_until_the_reader_is_lost);
        while (__atomic_load_n(&polls, __ATOMIC_SEQ_CST) < round) CHECK_OK(SPROX_ControlLed(0, 1));
        CHECK_OK(SPROX_ReaderClose());
        join_thread(&worker);
    }
}

/* Its wrapper passes pointers for DSI and DRI. Their low bytes go to the coupler, as they did with
 * the vendor's library, and a refusal leaves the card usable.
 */
static void it_passes_pointers_to_attrib(void) {
    const BYTE select[] = {0x00, 0xA4, 0x04, 0x00, 7, 0xD2, 0x76, 0x00, 0x00, 0x85, 0x01, 0x01};
    BYTE atqb[11], reply[2];
    WORD length = sizeof reply;
    CHECK_OK(SPROX_ReaderOpen("sim:type4-b"));
    CHECK_OK(SPROX_TclB_ActivateAny(0, atqb));
    CHECK_STATUS(SPROX_TclB_AttribEx(atqb, 0xFF, 0xA4, 0xB8), MI_WRONG_PARAMETER);
    CHECK_OK(SPROX_TclB_AttribEx(atqb, 0xFF, 0x00, 0x00));
    CHECK_OK(SPROX_Tcl_Exchange(0xFF, select, sizeof select, reply, &length));
    CHECK_BYTES(reply, "\x90\x00", 2);
}

int main(void) {
    set_variable("SPRINGPROX_DEVICE", "sim:classic-1k,paced");
    it_closes_and_lights_leds_before_it_opens();
    it_reads_on_after_a_refused_sector();
    it_closes_while_its_worker_is_busy();
    it_passes_pointers_to_attrib();
    return 0;
}
