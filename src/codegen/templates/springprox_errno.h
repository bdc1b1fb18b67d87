/* springprox_errno.h: the statuses that the functions return.
 * {{notice}}
 *
 * A coupler's own status is passed on negated, so a code that has no name here can occur.
 */
#ifndef SPRINGPROX_ERRNO_H
#define SPRINGPROX_ERRNO_H

{{body}}

#endif
