/* A console gets Unicode, a file UTF-8, and a pipe the console's code page, in which more and PowerShell read it. */
#include "launcher.h"

bool is_open(DWORD stream) {
    return GetFileType(GetStdHandle(stream)) != FILE_TYPE_UNKNOWN;
}

/* GetConsoleMode would miss a console that is open only for writing, as after >CON. */
bool is_console(DWORD stream) {
    DWORD written;
    return GetFileType(GetStdHandle(stream)) == FILE_TYPE_CHAR && WriteConsoleW(GetStdHandle(stream), L"", 0, &written, NULL);
}

static UINT code_page_of(DWORD stream) {
    UINT console = GetConsoleOutputCP();
    return console && GetFileType(GetStdHandle(stream)) == FILE_TYPE_PIPE ? console : CP_UTF8;
}

/* Java gives the names cp874 to cp950 to IBM's variants of those pages. */
const wchar_t *charset_of(DWORD stream) {
    UINT page = code_page_of(stream);
    return page == CP_UTF8 ? L"UTF-8" : format(page >= 874 && page <= 950 ? L"ms%u" : L"cp%u", page);
}

static bool write_console(DWORD stream, const wchar_t *text, DWORD length) {
    for (DWORD written; length > 0; text += written, length -= written) {
        if (!WriteConsoleW(GetStdHandle(stream), text, length, &written, NULL)) {
            return false;
        }
    }
    return true;
}

static jboolean JNICALL show(JNIEnv *java, jclass owner, jboolean error, jstring text) {
    (void) owner;
    const jchar *units = (*java)->GetStringChars(java, text, NULL);
    bool shown = write_console(error ? STD_ERROR_HANDLE : STD_OUTPUT_HANDLE, units, (*java)->GetStringLength(java, text));
    (*java)->ReleaseStringChars(java, text, units);
    return shown;
}

void lend_console(JNIEnv *java) {
    JNINativeMethod method = {"show", "(ZLjava/lang/String;)Z", show};
    jclass owner = (*java)->FindClass(java, "org/patchbench/cli/WindowsConsole");
    if (!owner || (*java)->RegisterNatives(java, owner, &method, 1) != JNI_OK) {
        fail(L"The folder plugins is incomplete. Unpack the whole zip file again.");
    }
}

void show_box(const wchar_t *message) {
    MessageBoxW(NULL, message, L"Patchbench", MB_ICONERROR | MB_SETFOREGROUND);
}

void fail(const wchar_t *message) {
    wchar_t *line = format(L"patchbench: %ls\r\n", message);
    if (windowed) {
        show_box(message);
    } else if (is_console(STD_ERROR_HANDLE)) {
        write_console(STD_ERROR_HANDLE, line, wcslen(line));
    } else {
        char *bytes = encode(line, code_page_of(STD_ERROR_HANDLE));
        DWORD written;
        WriteFile(GetStdHandle(STD_ERROR_HANDLE), bytes, strlen(bytes), &written, NULL);
    }
    ExitProcess(1);
}
