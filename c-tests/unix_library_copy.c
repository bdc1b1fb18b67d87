/* A copy of the library reads the springprox.ini beside it, and a privileged process ignores its
 * environment.
 */
#define _GNU_SOURCE
#include "process.h"

#include <dlfcn.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static void a_copy_finds_its_file_from_any_folder(void) {
    char device[64];
    CHECK(system("mkdir kiosk && cp \"$SPROX_LIBRARY\" kiosk") == 0);
    write_text("kiosk/springprox.ini", "device = sim:ntag213\n");
    write_text("springprox.ini", "device = the working folder is no source\n");

    /* Some programs load the library once just to see whether it is there. */
    void *library = dlopen("kiosk/libspringprox.so", RTLD_NOW);
    CHECK(library != NULL && dlclose(library) == 0);
    CHECK((library = dlopen("kiosk/libspringprox.so", RTLD_NOW)) != NULL);
    CHECK(mkdir("elsewhere", 0700) == 0 && chdir("elsewhere") == 0);

    __typeof__(SPROX_ReaderOpenA) *open = dlsym(library, "SPROX_ReaderOpenA");
    __typeof__(SPROX_ReaderGetDeviceA) *get_device = dlsym(library, "SPROX_ReaderGetDeviceA");
    CHECK_OK(open(""));
    CHECK_OK(get_device(device, sizeof device));
    CHECK(strcmp(device, "sim:ntag213") == 0);
    CHECK_STATUS(SPROX_ReaderOpen(""), MI_SER_ACCESS_ERR);
    CHECK(chdir("..") == 0);
}

/* Runs this program again, which opens "sim:". A group of its own makes that a setgid run. */
static int status_of_run(const char *program, gid_t group) {
    int status;
    pid_t child = fork();
    if (child == 0) {
        if (setegid(group) == 0) execl(program, "forged/name", "open", (char *)NULL);
        _exit(1);
    }
    CHECK(waitpid(child, &status, 0) == child && WIFEXITED(status));
    return -WEXITSTATUS(status);
}

static void a_privileged_process_ignores_its_environment(const char *program) {
    /* It takes root, and the static library: the loader ignores LD_LIBRARY_PATH too. */
    if (getuid() != 0 || dlsym(RTLD_DEFAULT, "SPROX_ReaderOpenA") != NULL) return;
    CHECK(mkdir("forged", 0700) == 0);
    write_text("forged/springprox.ini", "argv[0] does not say where the program is\n");
    set_variable("SPRINGPROX_REDIRECT", "no such port");
    CHECK_EQUAL(status_of_run(program, getgid()), MI_SER_ACCESS_ERR);

    set_variable("SPRINGPROX_CONFIG", "no such file");
    set_variable("SPRINGPROX_LOG", "trace.log");
    CHECK_EQUAL(status_of_run(program, getgid() + 1), MI_OK);
    CHECK(access("trace.log", F_OK) != 0);
}

int main(int argc, char **argv) {
    if (argc > 1) return -SPROX_ReaderOpen("sim:");
    set_variable("SPRINGPROX_SCAN", "off");
    a_copy_finds_its_file_from_any_folder();
    a_privileged_process_ignores_its_environment(argv[0]);
    return 0;
}
