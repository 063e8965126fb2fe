/* Turbo C's <alloc.h>. There is one heap. */
#ifndef FLYBACK_ALLOC_H
#define FLYBACK_ALLOC_H

#include <flyback/pc.h>

void *farmalloc(unsigned long bytes);
void *farcalloc(unsigned long count, unsigned long bytes);
void farfree(volatile void *block);

#endif
