/* Preloaded under qemu-user 7.2, which lacks TCGETS2 and TCSETS2: maps them to the older requests.
 * The two structures start alike, and the older one holds the speed as a code.
 */
#include <asm/ioctls.h>
#include <asm/termbits.h>
#include <sys/syscall.h>
#include <unistd.h>

int ioctl(int fd, unsigned long request, void *argument) {
    if (request == TCGETS2) request = TCGETS;
    if (request != TCSETS2) return syscall(SYS_ioctl, fd, request, argument);

    struct termios2 settings = *(struct termios2 *)argument;
    if ((settings.c_cflag & CBAUD) == BOTHER)
        settings.c_cflag = (settings.c_cflag & ~CBAUD) | (settings.c_ospeed == 115200 ? B115200 : B38400);
    return syscall(SYS_ioctl, fd, TCSETS, &settings);
}
