/* What the files of Flyback's C library share. */
#ifndef FLYBACK_RUNTIME_H
#define FLYBACK_RUNTIME_H

#include <flyback.h>

/* Marks a function whose name a program may take for one of its own. */
#define REPLACEABLE __attribute__((weak))

/* Makes a system call: one of the FB_SERVICE numbers. */
long __fb_call(long a, long b, long c, long d, long e, long service);

#endif
