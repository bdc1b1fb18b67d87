/* What a test can see and change in the stand-in for ftd2xx.dll. */
#include <windows.h>

typedef struct {
    volatile BOOL is_open;
    BOOL is_unplugged, rts, dtr;
    ULONG speed, latency;
} StandIn;
