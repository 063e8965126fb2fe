/* The ports, memory, time and vectors of the DOS headers. Old programs often call these without declaring them. */
#include <alloc.h>
#include <dos.h>
#include <io.h>
#include <mem.h>
#include <strings.h>
#include <sys/stat.h>

#include "runtime.h"

/* One tick of the PC's timer: 65,536 cycles of 1,193,182 Hz. */
#define TICK_MICROSECONDS 54925
#define TIMER_VECTOR 0x08
#define USER_TIMER_VECTOR 0x1C

REPLACEABLE int (inp)(unsigned port) { return inp(port); }
REPLACEABLE unsigned (inpw)(unsigned port) { return inpw(port); }
REPLACEABLE int (outp)(unsigned port, int value) { return outp(port, value); }
REPLACEABLE unsigned (outpw)(unsigned port, unsigned value) { return outpw(port, value); }
REPLACEABLE unsigned char (inportb)(unsigned port) { return inp(port); }
REPLACEABLE unsigned (inport)(unsigned port) { return inpw(port); }
REPLACEABLE unsigned short (inportw)(unsigned port) { return inpw(port); }
REPLACEABLE void (outportb)(unsigned port, unsigned char value) { outp(port, value); }
REPLACEABLE void (outport)(unsigned port, unsigned value) { outpw(port, value); }
REPLACEABLE void (outportw)(unsigned port, unsigned short value) { outpw(port, value); }

REPLACEABLE void *_fmemcpy(far void *to, const far void *from, size_t count)
{
    return memcpy((void *)to, (const void *)from, count);
}

REPLACEABLE void *_fmemmove(far void *to, const far void *from, size_t count)
{
    return memmove((void *)to, (const void *)from, count);
}

REPLACEABLE void *_fmemset(far void *start, int value, size_t count)
{
    return memset((void *)start, value, count);
}

REPLACEABLE int _fmemcmp(const far void *one, const far void *other, size_t count)
{
    return memcmp((const void *)one, (const void *)other, count);
}

REPLACEABLE void setmem(far void *start, unsigned count, char value)
{
    memset((void *)start, value, count);
}

REPLACEABLE void movmem(const far void *from, far void *to, unsigned count)
{
    memmove((void *)to, (const void *)from, count);
}

REPLACEABLE void movedata(
    unsigned from_segment, unsigned from_offset, unsigned to_segment, unsigned to_offset, size_t count)
{
    memcpy(MK_FP(to_segment, to_offset), MK_FP(from_segment, from_offset), count);
}

REPLACEABLE void *farmalloc(unsigned long bytes) { return malloc(bytes); }
REPLACEABLE void *farcalloc(unsigned long count, unsigned long bytes) { return calloc(count, bytes); }
REPLACEABLE void farfree(far void *block) { free((void *)block); }
REPLACEABLE void *_fmalloc(size_t bytes) { return malloc(bytes); }
REPLACEABLE void _ffree(far void *block) { free((void *)block); }

REPLACEABLE int stricmp(const char *one, const char *other) { return strcasecmp(one, other); }
REPLACEABLE int strcmpi(const char *one, const char *other) { return strcasecmp(one, other); }
REPLACEABLE int strnicmp(const char *one, const char *other, size_t count) { return strncasecmp(one, other, count); }

REPLACEABLE long filelength(int file)
{
    struct stat status;
    return fstat(file, &status) < 0 ? -1 : status.st_size;
}

REPLACEABLE void delay(unsigned milliseconds)
{
    fb_sleep(milliseconds * 1000ULL);
}

REPLACEABLE void sound(unsigned hertz) {}
REPLACEABLE void nosound(void) {}

int __fb_random(int limit)
{
    return limit > 0 ? rand() % limit : 0;
}

static void no_handler(void) {}

static fb_handler user_timer = no_handler;

/* The BIOS's own handler for the timer, to which a program's may pass each tick on. */
static void call_user_timer(void)
{
    user_timer();
}

static fb_handler timer = call_user_timer;

REPLACEABLE fb_handler getvect(int number)
{
    return number == TIMER_VECTOR ? timer : number == USER_TIMER_VECTOR ? user_timer : no_handler;
}

REPLACEABLE void setvect(int number, fb_handler handler)
{
    if (number == TIMER_VECTOR)
        timer = handler;
    else if (number == USER_TIMER_VECTOR)
        user_timer = handler;
    else if (handler != no_handler)
        fb_fail("only the timer's vectors, 8 and 0x1C, can be set; for the keyboard, use kbhit, port 0x60 or fb_key");
    fb_on_timer(TICK_MICROSECONDS, timer == call_user_timer && user_timer == no_handler ? 0 : timer);
}
