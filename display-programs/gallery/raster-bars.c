/**
 * Raster bars in C, by polling the VGA's status port.
 *
 * Video memory is empty. Entry 0 gets a new colour in each horizontal blanking, so the bars run into the border.
 * Red and green are sent early, since the entry changes only with blue.
 *
 * Warning: the picture flashes.
 */
#include <conio.h>
#include <dos.h>
#include <math.h>
#include <mem.h>

#define LINES 400
#define BARS 6
#define THICKNESS 32
#define STEPS 256

static unsigned char colours[LINES + 1][3];
static short tops[STEPS];

/* Each bar has some of the three guns, and is brightest along its middle. */
static void place_bars(int step)
{
    memset(colours, 0, sizeof colours);
    for (int bar = 0; bar < BARS; bar++)
        for (int y = 0; y < THICKNESS; y++) {
            unsigned char *colour = colours[tops[(step + 14 * bar) % STEPS] + y];
            int level = 4 * (y < THICKNESS / 2 ? y : THICKNESS - 1 - y) + 3;
            for (int gun = 0; gun < 3; gun++)
                colour[gun] = (bar + 1) >> gun & 1 ? level : level * level / 200;
        }
}

/* A quarter of a sine is enough, as this CPU has no floating point of its own. */
static void make_path(void)
{
    int middle = (LINES - THICKNESS) / 2;
    for (int i = 0; i <= STEPS / 4; i++) {
        int swing = (middle - 10) * sinf(i * (float)(2 * M_PI / STEPS));
        tops[i] = tops[STEPS / 2 - i] = middle + swing;
        tops[(STEPS - i) % STEPS] = tops[STEPS / 2 + i] = middle - swing;
    }
}

int main(void)
{
    union REGS regs;
    make_path();
    regs.x.ax = 0x13;
    int86(0x10, &regs, &regs);
    for (int step = 0; !kbhit(); step++) {
        while (!(inp(0x3DA) & 8)) {}
        place_bars(step);
        for (int line = 0; line <= LINES; line++) {
            outp(0x3C8, 0);
            outp(0x3C9, colours[line][0]);
            outp(0x3C9, colours[line][1]);
            while (!(inp(0x3DA) & 1)) {}
            outp(0x3C9, colours[line][2]);
            while (line < LINES && inp(0x3DA) & 1) {}
        }
    }
    regs.x.ax = 3;
    int86(0x10, &regs, &regs);
    return 0;
}
