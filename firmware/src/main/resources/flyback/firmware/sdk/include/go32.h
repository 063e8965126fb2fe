/* DJGPP's copies to and from the first megabyte, which here is simply at its own addresses. */
#ifndef FLYBACK_GO32_H
#define FLYBACK_GO32_H

#include <string.h>

#define _dos_ds 0
#define dosmemput(from, count, address) ((void)memcpy((void *)(address), from, count))
#define dosmemget(address, count, to) ((void)memcpy(to, (const void *)(address), count))

#endif
