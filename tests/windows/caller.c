/* Makes the calls that conformance.py sends to its standard input, for a cdecl DLL.
 *
 * Numbers have 32 bits, and a block is a length and its bytes. A request is the export's name as a
 * block, the size of a character if it returns text (else 0), a count, and for each argument a
 * number and a block. If that block is not empty, a pointer to it is passed instead of the number.
 * The answer is the result, the returned text as a block, and each argument's block.
 */
#include <fcntl.h>
#include <io.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

#define MOST_ARGUMENTS 12

typedef uintptr_t Word;
/* In cdecl, spare arguments do no harm. */
typedef Word (*Export)(Word, Word, Word, Word, Word, Word, Word, Word, Word, Word, Word, Word);

typedef struct {
    uint32_t length;
    char *bytes;
} Block;

static void receive(void *bytes, size_t length) {
    if (fread(bytes, 1, length, stdin) != length) exit(0);
}

static uint32_t receive_number(void) {
    uint32_t number;
    receive(&number, sizeof number);
    return number;
}

static Block receive_block(void) {
    Block block = {receive_number(), NULL};
    block.bytes = calloc(block.length + 1, 1);
    receive(block.bytes, block.length);
    return block;
}

static void send_number(uint32_t number) {
    fwrite(&number, sizeof number, 1, stdout);
}

static void send_block(const void *bytes, size_t length) {
    send_number((uint32_t)length);
    fwrite(bytes, 1, length, stdout);
}

static void serve_one_call(HMODULE library) {
    Block name = receive_block(), blocks[MOST_ARGUMENTS];
    uint32_t unit = receive_number(), count = receive_number();
    Export export = (Export)(void (*)(void))GetProcAddress(library, name.bytes);
    if (export == NULL || count > MOST_ARGUMENTS) exit(1);

    Word a[MOST_ARGUMENTS] = {0};
    for (uint32_t i = 0; i < count; i++) {
        a[i] = receive_number();
        blocks[i] = receive_block();
        if (blocks[i].length > 0) a[i] = (Word)blocks[i].bytes;
    }
    Word result = export(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11]);

    const void *text = (const void *)result;
    send_number((uint32_t)result);
    send_block(text, unit == 0 ? 0 : unit * (unit == 1 ? strlen(text) : wcslen(text)));
    for (uint32_t i = 0; i < count; i++) send_block(blocks[i].bytes, blocks[i].length);
    fflush(stdout);
}

int main(void) {
    HMODULE library = LoadLibraryA("springprox.dll");
    if (library == NULL) return 1;
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    for (;;) serve_one_call(library);
}
