/* springprox_ex.h: the classic API for several readers at once.
 * {{notice}}
 *
 * Each SPROXx_ function does what its SPROX_ namesake in springprox.h does, on the instance that
 * it is given. A NULL, destroyed or invented instance gives MI_INVALID_READER_CONTEXT.
 */
#ifndef SPRINGPROX_EX_H
#define SPRINGPROX_EX_H

#include "springprox.h"

/** One reader, open or closed. It is a number that is never used twice, not an address. */
typedef void *SPROX_INSTANCE;

#ifdef __cplusplus
extern "C" {
#endif

{{body}}

#ifdef __cplusplus
}
#endif

#endif
