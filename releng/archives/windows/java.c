/* Runs Java in this process. Through java.exe, arguments would lose every character that the system's code page lacks. */
#include "launcher.h"

enum { OLDEST_JAVA = 21, EQUINOX_FAILED = 13 };

typedef jint(JNICALL *CreateJavaVM)(JavaVM **, void **, void *);

static const wchar_t *const BAD_START =
    L"Java could not start, or has stopped. If PATCHBENCH_JAVA_OPTIONS is set, check its options.";

static JavaVMInitArgs settings = {.version = JNI_VERSION_10};
static int version;

static void add_hook(char *name, void *hook) {
    settings.options = realloc(settings.options, (settings.nOptions + 1) * sizeof *settings.options);
    settings.options[settings.nOptions++] = (JavaVMOption) {name, hook};
}

void add_option(const wchar_t *option) {
    add_hook(encode(option, CP_ACP), NULL);
}

static void read_version(const wchar_t *line) {
    swscanf(line, L"JAVA_VERSION=\"%d", &version);
}

/* Null if the folder holds no Java, an old one, or one for another processor. */
static HMODULE load(const wchar_t *folder) {
    version = 0;
    if (!folder || !each_line(format(L"%ls\\release", folder), read_version) || version < OLDEST_JAVA) {
        return NULL;
    }
    SetDllDirectoryW(format(L"%ls\\bin", folder));
    return LoadLibraryW(format(L"%ls\\bin\\server\\jvm.dll", folder));
}

static const wchar_t *java_on_path(void) {
    wchar_t file[MAX_PATH];
    DWORD length = SearchPathW(_wgetenv(L"PATH"), L"java.exe", NULL, MAX_PATH, file, NULL);
    return length > 0 && length < MAX_PATH ? format(L"%ls\\..\\..", file) : NULL;
}

static void JNICALL aborted(void) {
    if (windowed) {
        show_box(BAD_START);
    }
}

static void JNICALL exited(jint status) {
    if (windowed && status == EQUINOX_FAILED) {
        show_box(L"The workbench has failed. The cause is in .metadata\\.log in the workspace, or in a log in the folder "
                 L"configuration beside Patchbench.exe. If files are missing, unpack the whole zip file again.");
    }
}

JNIEnv *start_java(const wchar_t *home) {
    const wchar_t *folders[] = {format(L"%ls\\jre", home), _wgetenv(L"JAVA_HOME"), java_on_path()};
    HMODULE library = NULL;
    for (size_t i = 0; i < ARRAYSIZE(folders) && !library; i++) {
        library = load(folders[i]);
    }
    if (!library) {
        fail(format(L"Patchbench needs Java %d or later for x64, and its own in %ls is missing or damaged. Unpack the "
                    L"whole zip file again, or install Eclipse Temurin from adoptium.net and set JAVA_HOME to its folder.",
                    OLDEST_JAVA, folders[0]));
    }
    add_hook("abort", aborted);
    add_hook("exit", exited);
    CreateJavaVM create = (CreateJavaVM) (void *) GetProcAddress(library, "JNI_CreateJavaVM");
    JavaVM *machine;
    JNIEnv *java;
    if (!create || create(&machine, (void **) &java, &settings) != JNI_OK) {
        fail(BAD_START);
    }
    return java;
}

/* Both main methods end the process themselves, with their exit status. */
void run_main(JNIEnv *java, const char *class_name, int count, wchar_t **arguments) {
    jobjectArray texts = (*java)->NewObjectArray(java, count, (*java)->FindClass(java, "java/lang/String"), NULL);
    for (int i = 0; i < count; i++) {
        jstring text = (*java)->NewString(java, arguments[i], wcslen(arguments[i]));
        (*java)->SetObjectArrayElement(java, texts, i, text);
        (*java)->DeleteLocalRef(java, text);
    }
    jclass owner = (*java)->FindClass(java, class_name);
    jmethodID method = owner ? (*java)->GetStaticMethodID(java, owner, "main", "([Ljava/lang/String;)V") : NULL;
    if (method) {
        (*java)->CallStaticVoidMethod(java, owner, method, texts);
    }
    (*java)->ExceptionDescribe(java);
    fail(L"Patchbench has failed. If files are missing, unpack the whole zip file again.");
}
