/* DJGPP's near pointers to the first megabyte, which need no base here and are always on. */
#ifndef FLYBACK_NEARPTR_H
#define FLYBACK_NEARPTR_H

#define __djgpp_conventional_base 0
#define __djgpp_nearptr_enable() 1
#define __djgpp_nearptr_disable() ((void)0)

#endif
