/* sprox_capas.h: what a coupler can do.
 * {{notice}}
 */
#ifndef SPROX_CAPAS_H
#define SPROX_CAPAS_H

{{body}}

#endif
