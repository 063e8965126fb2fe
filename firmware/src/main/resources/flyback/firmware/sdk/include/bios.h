/* The BIOS's keyboard and clock, by Turbo C's and Microsoft's names. */
#ifndef FLYBACK_BIOS_H
#define FLYBACK_BIOS_H

#include <dos.h>

#define _KEYBRD_READ 0
#define _KEYBRD_READY 1

/* With 0, waits for a key and takes it; with 1, leaves it waiting or gives 0. Its scan code is in the upper byte. */
int bioskey(int command);
#define _bios_keybrd bioskey

/* The tick count, which can only be read. */
#define biostime(command, ticks) (*(volatile long *)0x46C)

#endif
