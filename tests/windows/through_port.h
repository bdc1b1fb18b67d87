/* Included ahead of a C test, to move its emulator behind COM40. The test prints `open NAME` for
 * each `sim:` name, or a command of `sprox sim`, and waits for the runner to say that it is done.
 */
#define CAN_LOOK_INSIDE 0
#include "process.h"

#define NAME_ROOM 256

static inline SWORD ask_runner(const char *command, const char *argument) {
    printf("%s %s\n", command, argument ? argument : "");
    fflush(stdout);
    CHECK(getchar() == '\n');
    return MI_OK;
}

static inline SWORD open_through_port(const char *device) {
    static char served[NAME_ROOM];
    char name[NAME_ROOM], port[NAME_ROOM];
    strcpy(name, device);
    if (*name == 0) CHECK(GetEnvironmentVariableA("SPRINGPROX_DEVICE", name, sizeof name) > 0);
    char *sim = strstr(strlwr(strcpy(port, name)), "sim:");
    if (sim == NULL) return SPROX_ReaderOpenA(device);
    /* What stands before it names the reader's family. */
    strcpy(sim, "COM40");
    /* As on `sim:`, the same name finds the same reader, with its cards as they were. */
    if (strcmp(name, served) != 0) {
        CHECK_OK(SPROX_ReaderClose());
        ask_runner("open", strcpy(served, name));
    }
    return SPROX_ReaderOpenA(port);
}

static inline SWORD open_wide_through_port(const wchar_t *device) {
    char name[NAME_ROOM];
    CHECK(wcstombs(name, device, sizeof name) < sizeof name);
    return open_through_port(name);
}

#define SPROX_ReaderOpen open_through_port
#define SPROX_ReaderOpenA open_through_port
#define SPROX_ReaderOpenW open_wide_through_port
#define SPROX_Sim_Present(card) ask_runner("present", card)
#define SPROX_Sim_Remove() ask_runner("remove", NULL)
#define SPROX_Sim_Reboot() ask_runner("reboot", NULL)
#define SPROX_Sim_Fault(fault) ask_runner("fault", fault)
