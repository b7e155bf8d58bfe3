#pragma once

#include <stdbool.h>
#include <stdio.h>
#include <windows.h>

#include <jni.h>

/* text.c. Nothing is freed: the launcher makes a few kilobytes of text, once. */
wchar_t *format(const wchar_t *pattern, ...);
char *encode(const wchar_t *text, UINT code_page);
/* Calls back with each line that is neither empty nor a comment. False if the file cannot be read. */
bool each_line(const wchar_t *file, void (*take)(const wchar_t *line));

/* console.c. A stream is STD_OUTPUT_HANDLE or STD_ERROR_HANDLE. */
bool is_open(DWORD stream);
bool is_console(DWORD stream);
const wchar_t *charset_of(DWORD stream);
void lend_console(JNIEnv *java);
void show_box(const wchar_t *message);
_Noreturn void fail(const wchar_t *message);

/* java.c */
void add_option(const wchar_t *option);
JNIEnv *start_java(const wchar_t *home);
_Noreturn void run_main(JNIEnv *java, const char *class_name, int count, wchar_t **arguments);

/* main.c. Whether messages go to a box, and not to standard error. */
extern bool windowed;
