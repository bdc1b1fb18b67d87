/* springprox_plus.h: what this library adds to the vendor's API.
 * {{notice}}
 *
 * The rules at the top of springprox.h and springprox_ex.h hold here too. A library built without
 * its emulator lacks the emulator's functions.
 */
#ifndef SPRINGPROX_PLUS_H
#define SPRINGPROX_PLUS_H

#include "springprox_ex.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Answers the commands of an emulated card. See SPROX_Sim_PresentHandler. */
typedef int(SPRINGPROX_API *SPROX_APDU_HANDLER)(void *context, DWORD index, const BYTE command[],
                                                WORD command_length, BYTE response[],
                                                WORD response_room);

{{body}}

#ifdef __cplusplus
}
#endif

#endif
