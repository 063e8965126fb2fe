/* The keyboard and the ports, as the PC's compilers have them. Text goes to standard error. */
#ifndef FLYBACK_CONIO_H
#define FLYBACK_CONIO_H

#include <flyback/pc.h>

int kbhit(void);

/* Waits for a key. Enter gives 13. An arrow gives 0, and then its scan code. */
int getch(void);
int getche(void);
int ungetch(int character);
int putch(int character);
int cputs(const char *text);
int cprintf(const char *format, ...);
#define _kbhit kbhit
#define _getch getch
#define _getche getche

/* There is no text screen, so these do nothing. */
void clrscr(void);
void gotoxy(int column, int row);
void textcolor(int colour);
void textbackground(int colour);

#endif
