#include "launcher.h"

wchar_t *format(const wchar_t *pattern, ...) {
    va_list values;
    va_start(values, pattern);
    size_t size = _vscwprintf(pattern, values) + 1;
    va_end(values);
    wchar_t *text = calloc(size, sizeof *text);
    va_start(values, pattern);
    _vsnwprintf(text, size, pattern, values);
    va_end(values);
    return text;
}

char *encode(const wchar_t *text, UINT code_page) {
    int size = WideCharToMultiByte(code_page, 0, text, -1, NULL, 0, NULL, NULL);
    char *bytes = calloc(size, 1);
    WideCharToMultiByte(code_page, 0, text, -1, bytes, size, NULL, NULL);
    return bytes;
}

bool each_line(const wchar_t *file, void (*take)(const wchar_t *line)) {
    FILE *lines = _wfopen(file, L"r");
    if (!lines) {
        return false;
    }
    wchar_t line[4096];
    while (fgetws(line, ARRAYSIZE(line), lines)) {
        line[wcscspn(line, L"\r\n")] = 0;
        if (line[0] && line[0] != L'#') {
            take(line);
        }
    }
    fclose(lines);
    return true;
}
