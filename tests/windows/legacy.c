/* An installed program: it has its own declarations and an import library, and names no port.
 * It prints the device and whether block 0 starts with the UID, or else the status.
 */
#include <stdio.h>
#include <string.h>

__declspec(dllimport) short SPROX_ReaderOpen(const char *device);
__declspec(dllimport) short SPROX_ReaderGetDevice(char *device, unsigned short room);
__declspec(dllimport) short SPROX_MifStSelectAny(unsigned char *, unsigned char *, unsigned char *);
__declspec(dllimport) short SPROX_MifStReadBlock(const unsigned char *, unsigned char,
                                                 unsigned char *, const unsigned char *key);

int main(void) {
    const unsigned char key[6] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};
    unsigned char uid[10], atq[2], sak, block[16];
    char device[64];
    short status = SPROX_ReaderOpen("");
    if (status == 0) status = SPROX_ReaderGetDevice(device, sizeof device);
    if (status == 0) status = SPROX_MifStSelectAny(uid, atq, &sak);
    if (status == 0) status = SPROX_MifStReadBlock(NULL, 0, block, key);
    if (status != 0) printf("status %d", status);
    else printf("%s read %s", device, memcmp(block, uid, 4) == 0 ? "the card" : "something else");
    return 0;
}
