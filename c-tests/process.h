/* The environment, files and threads, for tests that run on Unix and on Windows. */
#ifndef PROCESS_H
#define PROCESS_H

#include "check.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <pthread.h>
#endif

/* A NULL value unsets the variable. */
static inline void set_variable(const char *name, const char *value) {
#ifdef _WIN32
    SetEnvironmentVariableA(name, value);
#else
    CHECK((value ? setenv(name, value, 1) : unsetenv(name)) == 0);
#endif
}

static inline void write_file(const char *path, const void *bytes, size_t length) {
    FILE *file = fopen(path, "wb");
    CHECK(file != NULL && fwrite(bytes, 1, length, file) == length && fclose(file) == 0);
}

static inline void write_text(const char *path, const char *text) {
    write_file(path, text, strlen(text));
}

/* The file's text, until the next call. A missing file has none. */
static inline const char *text_of(const char *path) {
    static char text[1 << 20];
    FILE *file = fopen(path, "rb");
    size_t length = file ? fread(text, 1, sizeof text, file) : 0;
    CHECK(length < sizeof text);
    text[length] = 0;
    if (file) fclose(file);
    return text;
}

typedef struct {
    void (*body)(void);
#ifdef _WIN32
    HANDLE handle;
#else
    pthread_t handle;
#endif
} Thread;

#ifdef _WIN32
static inline DWORD WINAPI run_thread(void *thread) {
#else
static inline void *run_thread(void *thread) {
#endif
    ((Thread *)thread)->body();
    return 0;
}

static inline void start_thread(Thread *thread, void (*body)(void)) {
    thread->body = body;
#ifdef _WIN32
    CHECK((thread->handle = CreateThread(NULL, 0, run_thread, thread, 0, NULL)) != NULL);
#else
    CHECK(pthread_create(&thread->handle, NULL, run_thread, thread) == 0);
#endif
}

static inline void join_thread(Thread *thread) {
#ifdef _WIN32
    CHECK(WaitForSingleObject(thread->handle, INFINITE) == WAIT_OBJECT_0);
    CloseHandle(thread->handle);
#else
    CHECK(pthread_join(thread->handle, NULL) == 0);
#endif
}

#endif
