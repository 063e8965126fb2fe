/**
 * A fade in C that writes the palette wherever the beam is.
 *
 * Look for the edge that crawls down the picture, with one step of the fade above it and the next below. flyback check
 * fade names the line. fade-mended is the same program, with a wait for vertical sync.
 */
#include <conio.h>
#include <dos.h>

static unsigned char levels[768], faded[768];

static void set_mode(int mode)
{
    union REGS regs;
    regs.x.ax = mode;
    int86(0x10, &regs, &regs);
}

static void draw_picture(void)
{
    unsigned char far *screen = MK_FP(0xA000, 0);
    for (int i = 0; i < 256; i++) {
        int ramp = i < 128 ? i / 2 : (255 - i) / 2;
        levels[3 * i] = 23 + ramp * 40 / 63;
        levels[3 * i + 1] = 15 + ramp * ramp / 83;
        levels[3 * i + 2] = 63 - ramp * 3 / 4;
    }
    for (int y = -100; y < 100; y++)
        for (int x = -160; x < 160; x++)
            *screen++ = 1 + ((x * x + y * y * 3 / 2) >> 5) % 255;
}

static void set_brightness(int sixteenths)
{
    /* Entry 0 stays black, for the border. */
    for (int i = 3; i < 768; i++)
        faded[i] = levels[i] * sixteenths / 16;
    delay(40);
    outportb(0x3C8, 0);
    for (int i = 0; i < 768; i++)
        outportb(0x3C9, faded[i]);
}

int main(void)
{
    set_mode(0x13);
    set_brightness(0);
    draw_picture();
    for (int step = 1; !kbhit(); step = (step + 1) % 32)
        set_brightness(step < 16 ? step : 32 - step);
    set_mode(3);
    return 0;
}
