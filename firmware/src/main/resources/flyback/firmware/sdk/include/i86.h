/* Watcom's name for a part of <dos.h>. */
#include <dos.h>
