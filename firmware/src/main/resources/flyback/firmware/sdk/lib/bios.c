/* The BIOS's services for the VGA, the keyboard, the clock and the mouse. As on a PC, they work through the ports. */
#include <bios.h>
#include <dpmi.h>
#include <string.h>
#include <unistd.h>

#include "runtime.h"

#define ZERO_FLAG 0x40

union REGS __fb_registers;

static void __attribute__((noreturn)) missing(int number, int function)
{
    static char cause[] = "the BIOS here has no INT ..h with AX = ....h; docs/programs/vga.md lists what it has";
    unsigned digits = (number & 0xFF) << 16 | (function & 0xFFFF);
    for (int shift = 20; shift >= 0; shift -= 4)
        *strchr(cause, '.') = "0123456789ABCDEF"[digits >> shift & 15];
    fb_fail(cause);
}

/* The table at ES:DX; or at EDX, for a compiler whose pointers have no segment. */
static unsigned char *table(union REGS *r)
{
    return r->x.es ? MK_FP(r->x.es, r->x.dx) : (unsigned char *)r->x.edx;
}

/* The picture is blank while the CPU has the attribute palette, so the BIOS does this in vertical sync. */
static void await_sync(void)
{
    while (!(inp(0x3DA) & 8))
        continue;
}

static void set_attribute(int index, int value)
{
    inp(0x3DA);
    outp(0x3C0, index < 16 ? index : index | 0x20);
    outp(0x3C0, value);
    outp(0x3C0, 0x20);
    inp(0x3DA);
}

static int attribute(int index)
{
    inp(0x3DA);
    outp(0x3C0, index | 0x20);
    int value = inp(0x3C1);
    inp(0x3DA);
    return value;
}

static void palette(union REGS *r)
{
    switch (r->h.al) {
    case 0x00:
        await_sync();
        set_attribute(r->h.bl & 0x1F, r->h.bh);
        break;
    case 0x01:
        set_attribute(0x11, r->h.bh);
        break;
    case 0x02:
        await_sync();
        for (int i = 0; i <= 16; i++)
            set_attribute(i < 16 ? i : 0x11, table(r)[i]);
        break;
    case 0x07:
    case 0x08:
        r->h.bh = attribute(r->h.al == 0x07 ? r->h.bl & 0x1F : 0x11);
        break;
    case 0x09:
        for (int i = 0; i <= 16; i++)
            table(r)[i] = attribute(i < 16 ? i : 0x11);
        break;
    case 0x10:
        outp(0x3C8, r->h.bl);
        outp(0x3C9, r->h.dh);
        outp(0x3C9, r->h.ch);
        outp(0x3C9, r->h.cl);
        break;
    case 0x12:
        outp(0x3C8, r->h.bl);
        for (unsigned char *level = table(r), *end = level + 3 * r->x.cx; level < end; level++)
            outp(0x3C9, *level);
        break;
    case 0x13:
        if (r->h.bl == 0)
            set_attribute(0x10, (attribute(0x10) & 0x7F) | r->h.bh << 7);
        else
            set_attribute(0x14, attribute(0x10) & 0x80 ? r->h.bh : r->h.bh << 2);
        break;
    case 0x15:
        outp(0x3C7, r->h.bl);
        r->h.dh = inp(0x3C9);
        r->h.ch = inp(0x3C9);
        r->h.cl = inp(0x3C9);
        break;
    case 0x17:
        outp(0x3C7, r->h.bl);
        for (unsigned char *level = table(r), *end = level + 3 * r->x.cx; level < end; level++)
            *level = inp(0x3C9);
        break;
    case 0x18:
        outp(0x3C6, r->h.bl);
        break;
    case 0x19:
        r->x.bx = inp(0x3C6);
        break;
    default:
        missing(0x10, r->x.ax);
    }
}

/* Where a page begins in the modes of 16 colours. */
static unsigned page_start(int mode, int page)
{
    return page * (mode == 0x0D ? 0x2000 : mode == 0x0E ? 0x4000 : mode == 0x10 ? 0x8000 : 0) & 0xFFFF;
}

/* Writes the pixel at CX, DX, or reads it into AL. At 16 colours, bit 7 of the colour asks for XOR. */
static void pixel(union REGS *r, int writes)
{
    int mode = fb_vga_mode(-1);
    if (mode == 0x13) {
        volatile unsigned char *byte = FB_VGA_MEMORY + (unsigned short)(r->x.dx * 320 + r->x.cx);
        if (writes)
            *byte = r->h.al;
        else
            r->h.al = *byte;
    } else if (mode >= 0x0D) {
        unsigned short offset = page_start(mode, r->h.bh) + r->x.dx * (mode == 0x0D ? 40 : 80) + r->x.cx / 8;
        int bit = 0x80 >> r->x.cx % 8;
        if (writes) {
            outpw(0x3CE, bit << 8 | 8);
            outpw(0x3CE, 0x0205);
            outpw(0x3CE, r->h.al & 0x80 ? 0x1803 : 0x0003);
            (void)FB_VGA_MEMORY[offset];
            FB_VGA_MEMORY[offset] = r->h.al;
            outpw(0x3CE, 0x0003);
            outpw(0x3CE, 0x0005);
            outpw(0x3CE, 0xFF08);
        } else {
            r->h.al = 0;
            for (int plane = 3; plane >= 0; plane--) {
                outpw(0x3CE, plane << 8 | 4);
                r->h.al |= FB_VGA_MEMORY[offset] & bit ? 1 << plane : 0;
            }
        }
    }
}

static void video(union REGS *r)
{
    static int shown_page;
    int mode = fb_vga_mode(-1);
    switch (r->h.ah) {
    case 0x00:
        fb_vga_mode(r->h.al);
        shown_page = 0;
        break;
    case 0x01:
    case 0x02:
        /* The text cursor's shape and place have nothing to act on. */
        break;
    case 0x05:
        shown_page = r->h.al;
        outpw(0x3D4, (page_start(mode, shown_page) & 0xFF00) | 0x0C);
        outpw(0x3D4, 0x000D);
        break;
    case 0x0C:
    case 0x0D:
        pixel(r, r->h.ah == 0x0C);
        break;
    case 0x09:
    case 0x0A:
    case 0x0E:
        write(2, &r->h.al, 1);
        break;
    case 0x0F:
        r->x.ax = (mode == 0x0D || mode == 0x13 ? 40 : 80) << 8 | mode;
        r->h.bh = shown_page;
        break;
    case 0x10:
        palette(r);
        break;
    case 0x12:
        if (r->h.bl != 0x10)
            missing(0x10, r->x.ax);
        /* A colour card with 256 KB, and its switches. */
        r->x.bx = 0x0003;
        r->x.cx = 0x0009;
        break;
    case 0x1A:
        /* A VGA with a colour monitor. */
        r->h.al = 0x1A;
        r->x.bx = 0x0008;
        break;
    case 0x4F:
        /* Programs tell that there is no VESA BIOS when AL does not come back as 0x4F. */
        r->x.ax = 0x0100;
        break;
    default:
        missing(0x10, r->x.ax);
    }
}

static void keyboard(union REGS *r)
{
    if ((r->h.ah & 0xEF) > 2)
        missing(0x16, r->x.ax);
    r->x.ax = bioskey(r->h.ah);
    r->x.flags = r->x.ax ? 0 : ZERO_FLAG;
}

/* The driver counts 640 across in every mode, and from the top. The window's own pointer is its cursor. */
static void mouse(union REGS *r)
{
    static int last_x, last_y;
    int x = fb_pointer_x() * 640 / fb_width(), y = fb_height() - 1 - fb_pointer_y();
    switch (r->x.ax) {
    case 0x00:
        r->x.ax = 0xFFFF;
        r->x.bx = 3;
        last_x = x;
        last_y = y;
        break;
    case 0x01:
    case 0x02:
        break;
    case 0x03:
        r->x.bx = fb_key(FB_KEY_BUTTON1) | fb_key(FB_KEY_BUTTON2) << 1 | fb_key(FB_KEY_BUTTON3) << 2;
        r->x.cx = x;
        r->x.dx = y;
        break;
    case 0x0B:
        r->x.cx = x - last_x;
        r->x.dx = 2 * (y - last_y);
        last_x = x;
        last_y = y;
        break;
    default:
        missing(0x33, r->x.ax);
    }
}

REPLACEABLE int __dpmi_int(int number, union REGS *r)
{
    r->x.cflag = r->x.flags = 0;
    if (number == 0x10) {
        video(r);
    } else if (number == 0x16) {
        keyboard(r);
    } else if (number == 0x33) {
        mouse(r);
    } else if (number == 0x1A && r->h.ah == 0) {
        unsigned ticks = biostime(0, 0);
        r->x.cx = ticks >> 16;
        r->x.dx = ticks;
        r->h.al = 0;
    } else {
        missing(number, r->x.ax);
    }
    return 0;
}

REPLACEABLE int int86x(int number, union REGS *in, union REGS *out, struct SREGS *segments)
{
    *out = *in;
    out->x.es = segments->es;
    __dpmi_int(number, out);
    return out->x.ax;
}

REPLACEABLE void segread(struct SREGS *segments)
{
    memset(segments, 0, sizeof *segments);
}

REPLACEABLE int int86(int number, union REGS *in, union REGS *out)
{
    return int86x(number, in, out, &(struct SREGS){0});
}

REPLACEABLE void geninterrupt(int number)
{
    __dpmi_int(number, &__fb_registers);
}

REPLACEABLE void intr(int number, struct REGPACK *pack)
{
    union REGS r = {.x = {.eax = pack->r_ax, .ebx = pack->r_bx, .ecx = pack->r_cx, .edx = pack->r_dx}};
    r.x.es = pack->r_es;
    __dpmi_int(number, &r);
    pack->r_ax = r.x.ax;
    pack->r_bx = r.x.bx;
    pack->r_cx = r.x.cx;
    pack->r_dx = r.x.dx;
    pack->r_flags = r.x.flags;
}
