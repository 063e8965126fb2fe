/*
 * What the DOS headers share: the keywords and the port functions of the PC's compilers. Include <dos.h>, <conio.h> or
 * <pc.h>, and not this.
 */
#ifndef FLYBACK_PC_H
#define FLYBACK_PC_H

#include <flyback.h>
#include <stdlib.h>

/*
 * A far pointer nearly always points at the hardware, and the compilers of the time made every access that they were
 * given. A read whose value is not used must still load the VGA's latches. FB_NO_FAR is for a program that has
 * variables with these names.
 */
#ifndef FB_NO_FAR
#define far volatile
#define huge volatile
#define near
#endif
#define _far volatile
#define __far volatile
#define _huge volatile
#define __huge volatile
#define _near
#define __near
#define cdecl
#define _cdecl
#define __cdecl
#define pascal
#define _pascal
#define _fastcall

/* Turbo C's random takes a limit, where POSIX's takes nothing. Every run has the same numbers. */
#define random(...) (sizeof #__VA_ARGS__ > 1 ? __fb_random(__VA_ARGS__ + 0) : (random)())
#define randomize() srand(fb_milliseconds())
int __fb_random(int limit);

/* These are here for a program that takes their addresses. Calls go to the macros below. */
int inp(unsigned port);
unsigned inpw(unsigned port);
int outp(unsigned port, int value);
unsigned outpw(unsigned port, unsigned value);
unsigned char inportb(unsigned port);
unsigned inport(unsigned port);
unsigned short inportw(unsigned port);
void outportb(unsigned port, unsigned char value);
void outport(unsigned port, unsigned value);
void outportw(unsigned port, unsigned short value);

/* The last scan code from the keyboard, as port 0x60 gives it. */
int __fb_scan_code(void);

/* A port changes what an access to video memory does, so the compiler must not move or merge accesses across it. */
#define __FB_BARRIER __asm__ volatile("" : : : "memory")
#define __FB_IN(read) ({ __FB_BARRIER; int __value = (read); __FB_BARRIER; __value; })
#define __FB_OUT(write, port, value) \
    ({ unsigned short __port = (port); int __value = (value); \
       __FB_BARRIER; write(__port, __value); __FB_BARRIER; __value; })

#define inp(port) ({ unsigned short __port = (port); __port == 0x60 ? __fb_scan_code() : __FB_IN(fb_in(__port)); })
#define inpw(port) __FB_IN(fb_in16(port))
#define outp(port, value) __FB_OUT(fb_out, port, value)
#define outpw(port, value) __FB_OUT(fb_out16, port, value)

#define inportb(port) inp(port)
#define inport(port) inpw(port)
#define inportw(port) inpw(port)
#define outportb(port, value) outp(port, value)
#define outport(port, value) outpw(port, value)
#define outportw(port, value) outpw(port, value)
#define _inp(port) inp(port)
#define _inpw(port) inpw(port)
#define _outp(port, value) outp(port, value)
#define _outpw(port, value) outpw(port, value)

#endif
