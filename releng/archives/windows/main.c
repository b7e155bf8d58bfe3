/*
 * Opens the workbench, or runs a command. It is built twice: as Patchbench.exe, which has no console, and with CONSOLE as
 * patchbench.com, which a shell prefers and waits for.
 */
#include "launcher.h"

/* No shell on Windows expands *.s1p, so the C runtime is asked to. */
int _dowildcard = -1;

bool windowed;

static wchar_t home[32768];
static const wchar_t *class_path = L"";

/* Commands are plain words, so a file that happens to be called "analyze" does not hide one. */
static bool are_files(int count, wchar_t **arguments) {
    for (int i = 0; i < count; i++) {
        DWORD kind = GetFileAttributesW(arguments[i]);
        if (kind == INVALID_FILE_ATTRIBUTES || kind & FILE_ATTRIBUTE_DIRECTORY || arguments[i][0] == L'-'
            || !wcspbrk(arguments[i], L"./\\")) {
            return false;
        }
    }
    return true;
}

static void add_jars(const wchar_t *prefix) {
    WIN32_FIND_DATAW jar;
    HANDLE search = FindFirstFileW(format(L"%ls\\plugins\\%ls*.jar", home, prefix), &jar);
    for (bool found = search != INVALID_HANDLE_VALUE; found; found = FindNextFileW(search, &jar)) {
        class_path = format(L"%ls%ls%ls\\plugins\\%ls", class_path, *class_path ? L";" : L"", home, jar.cFileName);
    }
    FindClose(search);
}

/* Explorer shows a zip file as a folder, and starts a program in it without its neighbours. */
static void read_lib(const wchar_t *name, void (*take)(const wchar_t *line)) {
    wchar_t *file = format(L"%ls\\lib\\%ls", home, name);
    if (!each_line(file, take)) {
        fail(format(L"Cannot read %ls. Unpack the whole zip file, with Extract All, and start Patchbench from there.", file));
    }
}

static JNIEnv *start(void) {
    add_option(format(L"-Djava.class.path=%ls", class_path));
    const wchar_t *own = _wgetenv(L"PATCHBENCH_JAVA_OPTIONS");
    wchar_t *rest;
    for (wchar_t *word = wcstok_s(_wcsdup(own ? own : L""), L" \t", &rest); word; word = wcstok_s(NULL, L" \t", &rest)) {
        add_option(word);
    }
    return start_java(home);
}

static int open_workbench(int count, wchar_t **files) {
    wchar_t *program = format(L"%ls\\Patchbench.exe", home);
    /* A workbench that is already open takes the files, and may then come to the front. */
    AllowSetForegroundWindow(ASFW_ANY);
    if (CONSOLE) {
        STARTUPINFOW window = {.cb = sizeof window};
        PROCESS_INFORMATION process;
        if (!CreateProcessW(program, GetCommandLineW(), NULL, NULL, FALSE, 0, NULL, NULL, &window, &process)) {
            fail(format(L"Cannot start %ls. Unpack the whole zip file again.", program));
        }
        return 0;
    }
    read_lib(L"java.options", add_option);
    add_option(format(L"-Dpatchbench.launcher=%ls", program));
    add_jars(L"org.eclipse.equinox.launcher_");
    run_main(start(), "org/eclipse/equinox/launcher/Main", count, files);
}

static void describe(DWORD stream, const wchar_t *name) {
    add_option(format(L"-D%ls.encoding=%ls", name, charset_of(stream)));
    if (is_console(stream)) {
        add_option(format(L"-Dpatchbench.console.%ls=true", name));
    }
}

/* OSGi takes seconds to start, so commands run from a plain class path. */
static int run_command(int count, wchar_t **arguments) {
    if (windowed) {
        fail(format(L"\"%ls\" is not a file to open. To run a command, type patchbench and its arguments in a console.",
                    arguments[0]));
    }
    read_lib(L"java.options", add_option);
    read_lib(L"command.options", add_option);
    read_lib(L"command-line-bundles.txt", add_jars);
    describe(STD_OUTPUT_HANDLE, L"stdout");
    describe(STD_ERROR_HANDLE, L"stderr");
    if (is_console(STD_ERROR_HANDLE)) {
        add_option(L"-Dpatchbench.terminal=true");
    }
    JNIEnv *java = start();
    lend_console(java);
    run_main(java, "org/patchbench/cli/Main", count, arguments);
}

int wmain(int count, wchar_t **arguments) {
    GetModuleFileNameW(NULL, home, ARRAYSIZE(home));
    *wcsrchr(home, L'\\') = 0;
    bool workbench = are_files(count - 1, arguments + 1);
    /* A program that starts "patchbench" gets the .exe, and hands it streams for a command's output. */
    windowed = !CONSOLE && (workbench || !is_open(STD_OUTPUT_HANDLE));
    return workbench ? open_workbench(count - 1, arguments + 1) : run_command(count - 1, arguments + 1);
}
