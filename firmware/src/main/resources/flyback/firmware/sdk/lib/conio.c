/* The PC's keyboard and console, made from Flyback's typed characters and keys. */
#include <bios.h>
#include <pc.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "runtime.h"

#define RELEASED 0x80

/* The characters of the main keys on a US keyboard, each at the place of its scan code. */
static const char layout[] = "\377\0331234567890-=\b\tqwertyuiop[]\r\377asdfghjkl;'`\377\\zxcvbnm,./\377*\377 ";

/* The keys that have no place in a run of letters or digits. The first ones need not arrive as characters. */
#define SILENT_KEYS 7
static const struct { unsigned char key, scan_code, character; } keys[] = {
    {FB_KEY_LEFT, 0x4B, 0}, {FB_KEY_RIGHT, 0x4D, 0}, {FB_KEY_UP, 0x48, 0}, {FB_KEY_DOWN, 0x50, 0},
    {FB_KEY_ENTER, 0x1C, '\r'}, {FB_KEY_TAB, 0x0F, '\t'}, {FB_KEY_BACKSPACE, 0x0E, '\b'},
    {FB_KEY_SPACE, 0x39, ' '}, {FB_KEY_SHIFT, 0x2A, 0}, {FB_KEY_CONTROL, 0x1D, 0},
};

/* The key that is waiting, as the BIOS gives it, or 0; and a character that getch must give first, or -1. */
static int waiting;
static int pushed_back = -1;

static int scan_code_of(int character)
{
    const char *found = strchr(layout, character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character);
    return found && character ? found - layout : 0;
}

/* Takes the next key from the devices, or gives 0. */
static int next_key(void)
{
    static char was_down[SILENT_KEYS];
    int character = fb_typed();
    character = character == '\n' ? '\r' : character > 127 ? '?' : character;
    for (int i = 0; i < SILENT_KEYS; i++) {
        int down = fb_key(keys[i].key);
        int pressed = down && !was_down[i];
        /* A key that is both pressed and typed counts once. */
        if (character <= 0 || character == keys[i].character)
            was_down[i] = down;
        if (pressed && character <= 0)
            return keys[i].scan_code << 8 | keys[i].character;
    }
    return character > 0 ? scan_code_of(character) << 8 | character : 0;
}

REPLACEABLE int bioskey(int command)
{
    if ((command & 0xF) == 2)
        return fb_key(FB_KEY_SHIFT) << 1 | fb_key(FB_KEY_CONTROL) << 2;
    int takes = (command & 0xF) == _KEYBRD_READ;
    while (!waiting && !(waiting = next_key()) && takes)
        continue;
    int key = waiting;
    if (takes)
        waiting = 0;
    return key;
}

/* Stores a key's make or break code, and says so, if it has gone down or up since it was last looked at. */
static int changed(int key, int scan_code, int *code)
{
    static char was_down[FB_KEY_9 + 1];
    if (fb_key(key) == was_down[key])
        return 0;
    was_down[key] = !was_down[key];
    *code = was_down[key] ? scan_code : scan_code | RELEASED;
    return 1;
}

int __fb_scan_code(void)
{
    static int code = RELEASED;
    static unsigned char letters[26];
    for (unsigned i = 0; i < sizeof keys / sizeof *keys; i++)
        if (changed(keys[i].key, keys[i].scan_code, &code))
            return code;
    for (int i = 0; i < 26; i++)
        if (changed(FB_KEY_A + i, letters[i] ? letters[i] : (letters[i] = scan_code_of('a' + i)), &code))
            return code;
    for (int i = 0; i < 10; i++)
        if (changed(FB_KEY_0 + i, i ? i + 1 : 11, &code))
            return code;
    /* Escape can be typed, but is not one of the keys. */
    return fb_peek_typed() == '\033' ? 1 : code;
}

REPLACEABLE int kbhit(void)
{
    return pushed_back >= 0 || bioskey(_KEYBRD_READY) != 0;
}

REPLACEABLE int getch(void)
{
    int character = pushed_back;
    pushed_back = -1;
    if (character >= 0)
        return character;
    int key = bioskey(_KEYBRD_READ);
    if ((key & 0xFF) == 0)
        pushed_back = key >> 8;
    return key & 0xFF;
}

REPLACEABLE int getkey(void)
{
    int character = getch();
    return character ? character : 0x100 + getch();
}

REPLACEABLE int ungetch(int character) { return pushed_back = character & 0xFF; }
REPLACEABLE int putch(int character) { return putchar(character); }
REPLACEABLE int getche(void) { return putch(getch()); }
REPLACEABLE int cputs(const char *text) { return fputs(text, stdout); }

REPLACEABLE int cprintf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vprintf(format, arguments);
    va_end(arguments);
    return count;
}

REPLACEABLE void clrscr(void) {}
REPLACEABLE void gotoxy(int column, int row) {}
REPLACEABLE void textcolor(int colour) {}
REPLACEABLE void textbackground(int colour) {}
