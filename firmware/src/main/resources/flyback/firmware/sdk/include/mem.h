/* Turbo C's <mem.h>. There is one kind of pointer, so the far functions are the ordinary ones. */
#ifndef FLYBACK_MEM_H
#define FLYBACK_MEM_H

#include <flyback/pc.h>
#include <string.h>

void *_fmemcpy(volatile void *to, const volatile void *from, size_t count);
void *_fmemmove(volatile void *to, const volatile void *from, size_t count);
void *_fmemset(volatile void *start, int value, size_t count);
int _fmemcmp(const volatile void *one, const volatile void *other, size_t count);
void setmem(volatile void *start, unsigned count, char value);
void movmem(const volatile void *from, volatile void *to, unsigned count);
void movedata(unsigned from_segment, unsigned from_offset, unsigned to_segment, unsigned to_offset, size_t count);

#endif
