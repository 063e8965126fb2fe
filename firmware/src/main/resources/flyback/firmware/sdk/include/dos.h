/* The <dos.h> of Turbo C, Microsoft C, Watcom C and DJGPP, as far as programs for the VGA use it. */
#ifndef FLYBACK_DOS_H
#define FLYBACK_DOS_H

#include <flyback/pc.h>

/* Each register has 32 bits, with the names that any of those compilers gives to its parts. */
#define __FB_REGISTER(name) union { unsigned e##name; unsigned short name; }

struct WORDREGS {
    __FB_REGISTER(ax);
    __FB_REGISTER(bx);
    __FB_REGISTER(cx);
    __FB_REGISTER(dx);
    __FB_REGISTER(si);
    __FB_REGISTER(di);
    __FB_REGISTER(bp);
    unsigned cflag, flags;
    unsigned short es, ds;
};

struct BYTEREGS {
    unsigned char al, ah;
    unsigned short : 16;
    unsigned char bl, bh;
    unsigned short : 16;
    unsigned char cl, ch;
    unsigned short : 16;
    unsigned char dl, dh;
};

union REGS {
    struct WORDREGS x, w, d;
    struct BYTEREGS h;
};

struct SREGS {
    unsigned short es, cs, ss, ds, fs, gs;
};

struct REGPACK {
    unsigned r_ax, r_bx, r_cx, r_dx, r_bp, r_si, r_di, r_ds, r_es, r_flags;
};

/* Each calls the BIOS, and stops the program at the caller's line if the service is not there. */
int int86(int number, union REGS *in, union REGS *out);
int int86x(int number, union REGS *in, union REGS *out, struct SREGS *segments);
void intr(int number, struct REGPACK *registers);
void segread(struct SREGS *segments);
#define int386 int86
#define int386x int86x
#define _int86 int86
#define _int86x int86x
#define _REGS REGS
#define _SREGS SREGS

/* Turbo C's names for the CPU's registers. Only geninterrupt uses them. */
extern union REGS __fb_registers;
#define _AX __fb_registers.x.ax
#define _BX __fb_registers.x.bx
#define _CX __fb_registers.x.cx
#define _DX __fb_registers.x.dx
#define _ES __fb_registers.x.es
#define _AL __fb_registers.h.al
#define _AH __fb_registers.h.ah
#define _BL __fb_registers.h.bl
#define _BH __fb_registers.h.bh
#define _CL __fb_registers.h.cl
#define _CH __fb_registers.h.ch
#define _DL __fb_registers.h.dl
#define _DH __fb_registers.h.dh
void geninterrupt(int number);

/*
 * A far pointer has its segment in its upper half, so any pointer can be taken apart and put together again. Segments
 * from A000 to BFFF overlap by 16 bytes, as on a PC.
 */
#define MK_FP(segment, offset) \
    ((void *)(((unsigned)(unsigned short)(segment) << (((segment) & 0xE000) == 0xA000 ? 4 : 16)) \
              + (unsigned short)(offset)))
#define FP_SEG(pointer) ((unsigned)(pointer) >> 16)
#define FP_OFF(pointer) ((unsigned)(pointer) & 0xFFFF)
#define _MK_FP MK_FP
#define _FP_SEG FP_SEG
#define _FP_OFF FP_OFF

#define peekb(segment, offset) (*(volatile char *)MK_FP(segment, offset))
#define peek(segment, offset) (*(volatile short *)MK_FP(segment, offset))
#define pokeb(segment, offset, value) (peekb(segment, offset) = (value))
#define poke(segment, offset, value) (peek(segment, offset) = (value))

void delay(unsigned milliseconds);

/* Sound is not modelled, so these are silent. */
void sound(unsigned hertz);
void nosound(void);

#define disable() ((void)fb_disable_interrupts())
#define enable() fb_restore_interrupts(-1)
#define _disable() disable()
#define _enable() enable()

/* A handler is an ordinary function. The timer's vectors, 8 and 0x1C, are called 18.2 times a second. */
#define interrupt
#define _interrupt
#define __interrupt
fb_handler getvect(int number);
void setvect(int number, fb_handler handler);
#define _dos_getvect getvect
#define _dos_setvect setvect

#endif
