/* A test of a ticket gate, with no hardware: the card is torn away at every step of a debit, and
 * the rider must pay exactly once.
 *
 *     torn_debit      exits with 0 if the gate passes
 */
#include <stdio.h>
#include <stdlib.h>

#include <springprox_plus.h>

enum { PURSE_BLOCK = 4, BALANCE = 100, FARE = 30 };
static const BYTE KEY[6] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};

/* The code under test. The library says when a debit that failed may have been stored all the same.
 * The gate then remembers the balance that it saw, and compares when the card comes back. */
struct gate {
    int in_doubt;
    SDWORD balance_before;
};

static SWORD charge(struct gate *gate) {
    SDWORD balance;
    SWORD status = SPROX_Find(PROTO_14443_A, NULL, NULL, NULL);
    if (status == MI_OK) status = SPROX_MifStReadCounter(NULL, PURSE_BLOCK, &balance, KEY);
    if (status != MI_OK) return status;
    if (gate->in_doubt && balance == gate->balance_before - FARE) return MI_OK;
    status = SPROX_MifStDecrementCounter(NULL, PURSE_BLOCK, FARE, KEY);
    gate->in_doubt =
        status != MI_OK && SPROX_GetLastErrorKind() == SPROX_ERROR_KIND_MAY_HAVE_EXECUTED;
    gate->balance_before = balance;
    return status;
}

/* The test. */
static void must(SWORD status) {
    char detail[512];
    if (status == MI_OK) return;
    SPROX_GetLastErrorDetail(detail, sizeof detail);
    fprintf(stderr, "the test could not go on: %s\n", detail);
    exit(1);
}

/* Looks inside the card, where the counter's low byte comes first. */
static int stored_balance(void) {
    BYTE low_byte;
    must(SPROX_Sim_ReadMemory(0, PURSE_BLOCK * 16, &low_byte, 1));
    return low_byte;
}

/* Returns whether the fault tore the card away before the gate had finished. */
static int ride(const char *fault) {
    struct gate gate = {0, 0};
    int torn;
    must(SPROX_Find(PROTO_14443_A, NULL, NULL, NULL));
    must(SPROX_MifStWriteCounter(NULL, PURSE_BLOCK, BALANCE, KEY));

    must(SPROX_Sim_Fault(fault));
    torn = charge(&gate) != MI_OK;
    must(SPROX_Sim_Fault("none"));
    if (torn) {
        printf("%s: the card left with %d", fault, stored_balance());
        must(SPROX_Sim_Present(NULL));
        must(charge(&gate));
        printf(", and has %d after a second tap\n", stored_balance());
    }
    if (stored_balance() != BALANCE - FARE) {
        fprintf(stderr, "FAILED at %s: the rider paid %d\n", fault, BALANCE - stored_balance());
        exit(1);
    }
    return torn;
}

int main(void) {
    char fault[32];
    int frame = 0;
    must(SPROX_ReaderOpen("sim:classic-1k"));
    do {
        sprintf(fault, "tear after-%d", ++frame);
    } while (ride(fault));
    printf("the rider paid once, at each of %d steps\n", frame - 1);
    SPROX_ReaderClose();
    return 0;
}
