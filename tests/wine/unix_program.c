/* Under Wine, runs the Unix program of its own name. Wine can start one, but can neither wait for it nor read it, so
   run_unix_program leaves the output and the status in files. */
#include <fcntl.h>
#include <io.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

static char stem[MAX_PATH];

static FILE *open_part(const char *part, const char *mode)
{
    char path[2 * MAX_PATH];
    snprintf(path, sizeof path, "Z:%s.%s", stem, part);
    return fopen(path, mode);
}

static void copy_new(FILE *from, FILE *to)
{
    char bytes[1 << 16];
    fseek(from, ftell(from), SEEK_SET); /* forgets that it met the end */
    for (size_t count; (count = fread(bytes, 1, sizeof bytes, from)) > 0;)
        fwrite(bytes, 1, count, to);
    fflush(to);
}

int wmain(int count, wchar_t **words)
{
    snprintf(stem, sizeof stem, "%s/%lu-%llu", getenv("BRIDGE_FOLDER"), GetCurrentProcessId(), GetTickCount64());
    wchar_t name[MAX_PATH], folder[MAX_PATH];
    _wsplitpath(words[0], NULL, NULL, name, NULL);
    GetCurrentDirectoryW(MAX_PATH, folder);
    FILE *list = open_part("words", "wb");
    for (int index = -1; index < count; ++index) {
        static char word[1 << 17];
        const wchar_t *wide = index < 0 ? folder : index == 0 ? name : words[index];
        fwrite(word, 1, WideCharToMultiByte(CP_UTF8, 0, wide, -1, word, sizeof word, NULL, NULL), list);
    }
    fclose(list);
    FILE *out = open_part("out", "w+b"), *err = open_part("err", "w+b");

    char command[4 * MAX_PATH];
    snprintf(command, sizeof command, "Z:\\bin\\bash \"%s/run_unix_program\" \"%s\"", getenv("BRIDGE_FOLDER"), stem);
    STARTUPINFOA start = {.cb = sizeof start};
    PROCESS_INFORMATION process;
    if (!CreateProcessA("Z:\\bin\\bash", command, NULL, NULL, FALSE, DETACHED_PROCESS, NULL, NULL, &start, &process))
        return 127;

    _setmode(_fileno(stdout), _O_BINARY);
    FILE *ended = NULL;
    while (ended == NULL) {
        Sleep(10);
        ended = open_part("status", "rb");
        copy_new(out, stdout);
        copy_new(err, stderr);
    }
    int status = 127;
    return fscanf(ended, "%d", &status) == 1 ? status : 127;
}
