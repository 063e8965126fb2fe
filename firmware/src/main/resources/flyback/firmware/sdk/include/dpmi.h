/* DJGPP's way to call the BIOS. */
#ifndef FLYBACK_DPMI_H
#define FLYBACK_DPMI_H

#include <dos.h>

typedef union REGS __dpmi_regs;

int __dpmi_int(int number, __dpmi_regs *registers);

#endif
