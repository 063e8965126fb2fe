/**
 * A fire in mode 13h, in C as it was written for DOS.
 *
 * Each cell takes the mean of four below it, less a little. The copy to the screen starts at vertical sync and stays
 * ahead of the beam, so one page is enough. Try --cpu-clock 8, and the beam catches it up.
 *
 * Warning: the picture flashes.
 */
#include <conio.h>
#include <dos.h>

/* A cell is two pixels each way. Two more rows lie below the screen, and hold the embers. */
#define COLUMNS 160
#define ROWS 100

static unsigned char heat[(ROWS + 2) * COLUMNS + 1];

static void set_mode(int mode)
{
    union REGS regs;
    regs.x.ax = mode;
    int86(0x10, &regs, &regs);
}

static int clamp(int level)
{
    return level < 0 ? 0 : level > 63 ? 63 : level;
}

/* From black through red and yellow to white. */
static void set_palette(void)
{
    outportb(0x3C8, 0);
    for (int i = 0; i < 256; i++) {
        outportb(0x3C9, clamp(i));
        outportb(0x3C9, clamp((i - 40) * 2 / 3));
        outportb(0x3C9, clamp(i - 120));
    }
}

static void stoke(void)
{
    unsigned char *embers = heat + ROWS * COLUMNS;
    for (int i = 0; i < 12; i++) {
        int x = random(COLUMNS - 2), value = random(5) < 3 ? 255 : 0;
        for (int end = x + 3; x < end; x++)
            embers[x] = embers[x + COLUMNS] = value;
    }
}

static void rise(void)
{
    int left = 0, middle = heat[COLUMNS];
#pragma GCC unroll 4
    for (unsigned char *cell = heat; cell < heat + ROWS * COLUMNS; cell++) {
        int right = cell[COLUMNS + 1];
        *cell = (left + middle + right + cell[2 * COLUMNS]) * 63 >> 8;
        left = middle;
        middle = right;
    }
}

static void show(void)
{
    unsigned long far *screen = MK_FP(0xA000, 0);
    const unsigned char *cell = heat;
    for (int row = 0; row < ROWS; row++, screen += COLUMNS / 2)
        for (int x = 0; x < COLUMNS; x += 2, cell += 2, screen++) {
            unsigned long four = cell[0] | cell[1] << 16;
            screen[0] = screen[COLUMNS / 2] = four | four << 8;
        }
}

int main(void)
{
    set_mode(0x13);
    set_palette();
    while (!kbhit()) {
        stoke();
        rise();
        while (inportb(0x3DA) & 8) {}
        while (!(inportb(0x3DA) & 8)) {}
        show();
    }
    set_mode(3);
    return 0;
}
