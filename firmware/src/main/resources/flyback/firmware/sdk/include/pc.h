/* DJGPP's <pc.h>: the ports and the keyboard. */
#ifndef FLYBACK_DJGPP_PC_H
#define FLYBACK_DJGPP_PC_H

#include <conio.h>

/* Waits for a key. An arrow gives 0x100 plus its scan code. */
int getkey(void);

void sound(unsigned hertz);
void nosound(void);

#endif
