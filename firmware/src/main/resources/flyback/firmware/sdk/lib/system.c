/* What the C library needs of a system: a start and an end, files, standard streams and the time. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <time.h>

#include "runtime.h"

/* picolibc calls the system by the POSIX names. newlib puts an underscore before each. */
#ifdef __PICOLIBC__
#define SYSTEM(name) REPLACEABLE name
#else
#define SYSTEM(name) REPLACEABLE _##name
#endif

#define CURRENT_FOLDER (-100)

int main(int argc, char **argv, char **environment);

extern void (*__init_array_start[])(void), (*__init_array_end[])(void);

/* The linker defines this if main is void, when what it leaves in a0 is not a status. */
extern const char __fb_void_main[] __attribute__((weak));

void __fb_start(int argc, char **argv)
{
    for (void (**constructor)(void) = __init_array_start; constructor < __init_array_end; constructor++)
        (*constructor)();
    int status = main(argc, argv, argv + argc + 1);
    exit(__fb_void_main ? 0 : status);
}

void _exit(int status)
{
    for (;;)
        __fb_call(status, 0, 0, 0, 0, FB_SERVICE_EXIT);
}

void fb_fail(const char *cause)
{
    for (;;)
        __fb_call((long)cause, 0, 0, 0, 0, FB_SERVICE_FAIL);
}

REPLACEABLE void abort(void)
{
    fb_fail("the program called abort");
}

REPLACEABLE void __assert_func(const char *file, int line, const char *function, const char *expression)
{
    static char cause[256] = "assertion failed: ";
    fb_fail(strncat(cause, expression, 200));
}

static long checked(long result)
{
    if (result >= 0)
        return result;
    errno = -result;
    return -1;
}

static void put(char character)
{
    __fb_call(2, (long)&character, 1, 0, 0, FB_SERVICE_WRITE);
}

/* Standard input is the keyboard, echoed, and with no editing. */
static char get(void)
{
    int character = fb_wait_typed();
    character = character == '\r' ? '\n' : character < 128 ? character : '?';
    put(character);
    return character;
}

int SYSTEM(open)(const char *name, int flags, ...)
{
    /* These are the C library's flags to write, and to create, truncate or append in either library. */
    int writes = flags & (0x3 | 0x8 | 0x40 | 0x200 | 0x400);
    return checked(__fb_call(CURRENT_FOLDER, (long)name, writes ? 1 : 0, 0, 0, FB_SERVICE_OPEN));
}

int SYSTEM(close)(int file)
{
    return checked(__fb_call(file, 0, 0, 0, 0, FB_SERVICE_CLOSE));
}

ssize_t SYSTEM(read)(int file, void *buffer, size_t count)
{
    if (file == 0 && count > 0) {
        *(char *)buffer = get();
        return 1;
    }
    return checked(__fb_call(file, (long)buffer, count, 0, 0, FB_SERVICE_READ));
}

ssize_t SYSTEM(write)(int file, const void *buffer, size_t count)
{
    return checked(__fb_call(file, (long)buffer, count, 0, 0, FB_SERVICE_WRITE));
}

static long seek(int file, long offset, int whence)
{
    long long position;
    long result = __fb_call(file, offset < 0 ? -1 : 0, offset, (long)&position, whence, FB_SERVICE_SEEK);
    return result < 0 ? checked(result) : position;
}

off_t SYSTEM(lseek)(int file, off_t offset, int whence)
{
    return seek(file, offset, whence);
}

int SYSTEM(fstat)(int file, struct stat *status)
{
    memset(status, 0, sizeof *status);
    if (file >= 0 && file <= 2) {
        status->st_mode = S_IFCHR;
        return 0;
    }
    long position = seek(file, 0, SEEK_CUR);
    if (position < 0)
        return -1;
    status->st_mode = S_IFREG | S_IRUSR;
    status->st_size = seek(file, 0, SEEK_END);
    seek(file, position, SEEK_SET);
    return 0;
}

int SYSTEM(isatty)(int file)
{
    return file >= 0 && file <= 2;
}

int SYSTEM(unlink)(const char *name)
{
    return checked(-EROFS);
}

/* The calendar starts at power-on, so that every run is the same. */
int SYSTEM(gettimeofday)(struct timeval *now, void *zone)
{
    unsigned milliseconds = fb_milliseconds();
    now->tv_sec = milliseconds / 1000;
    now->tv_usec = milliseconds % 1000 * 1000;
    return 0;
}

REPLACEABLE clock_t clock(void)
{
    return (clock_t)fb_milliseconds() * (CLOCKS_PER_SEC / 1000);
}

REPLACEABLE unsigned sleep(unsigned seconds)
{
    fb_sleep(seconds * 1000000ULL);
    return 0;
}

REPLACEABLE int usleep(useconds_t microseconds)
{
    fb_sleep(microseconds);
    return 0;
}

#ifdef __PICOLIBC__

static int put_in_stream(char character, FILE *stream)
{
    put(character);
    return (unsigned char)character;
}

static int get_from_stream(FILE *stream)
{
    return get();
}

static FILE console = FDEV_SETUP_STREAM(put_in_stream, get_from_stream, NULL, _FDEV_SETUP_RW);

FILE *const stdin = &console;
FILE *const stdout = &console;
FILE *const stderr = &console;

/* Where char is signed, <ctype.h> looks in this table, from -128 up. picolibc has it only if it was built that way. */
enum { UPPER = 1, LOWER = 2, DIGIT = 4, SPACE = 8, PUNCTUATION = 16, CONTROL = 32, HEX = 64, BLANK = 128 };
#define FROM_TO(first, last) [128 + (first) ... 128 + (last)]
REPLACEABLE const char _ctype_b[128 + 256] = {
    FROM_TO(0, 31) = CONTROL,
    FROM_TO('\t', '\r') = CONTROL | SPACE,
    FROM_TO(' ', ' ') = SPACE | BLANK,
    FROM_TO('!', '~') = PUNCTUATION,
    FROM_TO('0', '9') = DIGIT,
    FROM_TO('A', 'Z') = UPPER,
    FROM_TO('A', 'F') = UPPER | HEX,
    FROM_TO('a', 'z') = LOWER,
    FROM_TO('a', 'f') = LOWER | HEX,
    FROM_TO(127, 127) = CONTROL,
};

#else

void *_sbrk(ptrdiff_t increment)
{
    extern char __heap_start[], __heap_end[];
    static char *end = __heap_start;
    if (increment > __heap_end - end)
        return (void *)checked(-ENOMEM);
    end += increment;
    return end - increment;
}

#endif
