/* Copies and fills by words. The C library's own go by bytes, and would take more than a frame to fill a screen. */
#include <stddef.h>
#include <stdint.h>

#include "runtime.h"

/* It is volatile so that the compiler does not turn these loops into calls of themselves. The CPU needs no alignment. */
typedef volatile uint32_t __attribute__((may_alias)) word;
typedef volatile uint8_t byte;

static void copy_up(byte *to, const byte *from, size_t count)
{
    byte *end = to + count;
    while ((uintptr_t)to % 4 != 0 && to != end)
        *to++ = *from++;
    for (byte *stop = to + ((end - to) & ~15); to != stop; to += 16, from += 16) {
        ((word *)to)[0] = ((const word *)from)[0];
        ((word *)to)[1] = ((const word *)from)[1];
        ((word *)to)[2] = ((const word *)from)[2];
        ((word *)to)[3] = ((const word *)from)[3];
    }
    for (; end - to >= 4; to += 4, from += 4)
        *(word *)to = *(const word *)from;
    while (to != end)
        *to++ = *from++;
}

REPLACEABLE void *memcpy(void *to, const void *from, size_t count)
{
    copy_up(to, from, count);
    return to;
}

REPLACEABLE void *memmove(void *to, const void *from, size_t count)
{
    if ((uintptr_t)to - (uintptr_t)from >= count) {
        copy_up(to, from, count);
        return to;
    }
    for (; count >= 4; count -= 4)
        *(word *)((byte *)to + count - 4) = *(const word *)((const byte *)from + count - 4);
    for (; count > 0; count--)
        ((byte *)to)[count - 1] = ((const byte *)from)[count - 1];
    return to;
}

REPLACEABLE void *memset(void *start, int value, size_t count)
{
    byte *to = start;
    byte *end = to + count;
    uint32_t four = (uint8_t)value * 0x01010101u;
    while ((uintptr_t)to % 4 != 0 && to != end)
        *to++ = value;
    for (byte *stop = to + ((end - to) & ~15); to != stop; to += 16) {
        ((word *)to)[0] = four;
        ((word *)to)[1] = four;
        ((word *)to)[2] = four;
        ((word *)to)[3] = four;
    }
    for (; end - to >= 4; to += 4)
        *(word *)to = four;
    while (to != end)
        *to++ = value;
    return start;
}
