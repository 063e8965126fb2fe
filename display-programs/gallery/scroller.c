/**
 * A Mode X scroller in C, with page flips, fine panning and a split screen.
 *
 * Each picture is built on the hidden page, from tiles that are copied through the latches four pixels at a time. The
 * line compare holds the panel still. Try check with --cpu-clock 8, and it misses every other refresh.
 */
#include <conio.h>
#include <dos.h>
#include <mem.h>

#define SEQUENCER 0x3C4
#define GRAPHICS 0x3CE
#define CRTC 0x3D4
#define STATUS 0x3DA

/* A page is one tile wider than the screen. Sizes in memory are in offsets, of four pixels each. */
#define TILE 16
#define ACROSS 21
#define DOWN 13
#define PITCH (ACROSS * TILE / 4)
#define PANEL_ROWS 32
#define PAGE_SIZE (PITCH * DOWN * TILE)
#define TILE_SIZE (TILE * TILE / 4)

/* The part below the split always begins at offset 0. */
#define FIRST_PAGE (PITCH * PANEL_ROWS)
#define TILES (FIRST_PAGE + 2 * PAGE_SIZE)

/* The first tiles are the sky, one for each row. */
enum { GRASS = DOWN, EARTH, BRICK, TILE_COUNT };

/* The first entry of each run of 32 shades. */
enum { BLUES = 32, GREENS = 64, BROWNS = 96, REDS = 128, GOLDS = 160 };

static unsigned char far *const vga = MK_FP(0xA000, 0);

static void set_mode(int mode)
{
    union REGS regs;
    regs.x.ax = mode;
    int86(0x10, &regs, &regs);
}

static void set_attribute(int index, int value)
{
    inp(STATUS);
    outp(0x3C0, index | 0x20);
    outp(0x3C0, value);
}

static void set_mode_x(void)
{
    /* Unlock; 480 lines of 527; byte addressing; the pitch; and a split after scan line 0x19F. */
    static const unsigned short crtc[] = {
        0x0E11, 0x0D06, 0x3E07, 0xEA10, 0xAC11, 0xDF12, 0xE715, 0x0616, 0x0014, 0xE317,
        PITCH / 2 << 8 | 0x13, 0x0109, 0x9F18,
    };
    set_mode(0x13);
    outpw(SEQUENCER, 0x0604);
    outp(0x3C2, 0xE3);
    for (unsigned i = 0; i < sizeof crtc / sizeof *crtc; i++)
        outpw(CRTC, crtc[i]);
    /* Bit 5 keeps the panning out of the panel. */
    set_attribute(0x10, 0x61);
}

static void set_shades(int first, int red, int green, int blue, int to_red, int to_green, int to_blue)
{
    outp(0x3C8, first);
    for (int i = 0; i < 32; i++) {
        outp(0x3C9, red + (to_red - red) * i / 31);
        outp(0x3C9, green + (to_green - green) * i / 31);
        outp(0x3C9, blue + (to_blue - blue) * i / 31);
    }
}

static void plot(int start, int pitch, int x, int y, int colour)
{
    outpw(SEQUENCER, 0x100 << (x & 3) | 2);
    vga[start + y * pitch + x / 4] = colour;
}

static int tile_colour(int tile, int x, int y)
{
    int grain = (x * 7 + y * 13 + x * y) % 9;
    if (tile == BRICK)
        return y % 8 == 7 || (x + y / 8 * 8) % 16 == 15 ? REDS : REDS + 18 + grain;
    if (tile == GRASS && y < 4 + x * 5 % 3)
        return GREENS + 22 + grain - 3 * y;
    return tile < DOWN ? BLUES + (tile * TILE + y) * 32 / (DOWN * TILE) : BROWNS + 8 + 2 * grain;
}

static void make_tiles(void)
{
    for (int tile = 0; tile < TILE_COUNT; tile++)
        for (int y = 0; y < TILE; y++)
            for (int x = 0; x < TILE; x++)
                plot(TILES + tile * TILE_SIZE, TILE / 4, x, y, tile_colour(tile, x, y));
}

static void draw_panel(void)
{
    static const char *const title[] = {
        "#   #  ###  ####  #####   #   #",
        "## ## #   # #   # #        # # ",
        "# # # #   # #   # ####      #  ",
        "#   # #   # #   # #        # # ",
        "#   #  ###  ####  #####   #   #",
    };
    outpw(SEQUENCER, 0x0F02);
    for (int y = 0; y < PANEL_ROWS; y++)
        _fmemset(vga + y * PITCH, y < 2 ? 28 : 21 - y / 8, PITCH);
    for (int y = 0; y < 20; y++)
        for (int x = 0; title[y / 4][x]; x++)
            if (title[y / 4][x] == '#')
                vga[(7 + y) * PITCH + 24 + x] = GOLDS + 31 - y;
}

static int tile_at(int column, int row)
{
    static const char ground[] = "9999::::;;;;::998877778899::;;;;";
    int top = ground[column % 32] - '0';
    if (row == top - 4 && column % 8 < 3)
        return BRICK;
    return row < top ? row : row == top ? GRASS : EARTH;
}

static void draw_tiles(int page, int first_column)
{
    outpw(SEQUENCER, 0x0F02);
    outpw(GRAPHICS, 0x4105);
    for (int row = 0; row < DOWN; row++)
        for (int column = 0; column < ACROSS; column++) {
            unsigned char far *from = vga + TILES + tile_at(first_column + column, row) * TILE_SIZE;
            unsigned char far *to = vga + page + row * TILE * PITCH + column * TILE / 4;
            for (int y = 0; y < TILE; y++, from += 4, to += PITCH) {
                to[0] = from[0];
                to[1] = from[1];
                to[2] = from[2];
                to[3] = from[3];
            }
        }
    outpw(GRAPHICS, 0x4005);
}

static void draw_ball(int page, int left, int top)
{
    for (int x = 0; x < 21; x++) {
        outpw(SEQUENCER, 0x100 << ((left + x) & 3) | 2);
        for (int y = 0; y < 21; y++)
            if ((x - 10) * (x - 10) + (y - 10) * (y - 10) <= 105)
                vga[page + (top + y) * PITCH + (left + x) / 4] =
                    GOLDS + 31 - ((x - 7) * (x - 7) + (y - 6) * (y - 6)) / 9;
    }
}

/* The start address is latched as sync begins, and the panning is not, so one goes before the wait and one after. */
static void show(int start, int pan)
{
    while (inp(STATUS) & 1) {}
    outpw(CRTC, (start & 0xFF00) | 0x0C);
    outpw(CRTC, (start & 0xFF) << 8 | 0x0D);
    while (!(inp(STATUS) & 8)) {}
    set_attribute(0x13, 2 * pan);
}

int main(void)
{
    set_mode_x();
    set_shades(BLUES, 4, 10, 40, 44, 54, 63);
    set_shades(GREENS, 0, 16, 0, 24, 58, 12);
    set_shades(BROWNS, 14, 7, 2, 40, 26, 12);
    set_shades(REDS, 14, 8, 8, 54, 22, 14);
    set_shades(GOLDS, 36, 12, 0, 63, 63, 30);
    make_tiles();
    draw_panel();
    for (int x = 0; !kbhit(); x++) {
        int page = FIRST_PAGE + x % 2 * PAGE_SIZE, bounce = x % 64 - 32;
        draw_tiles(page, x / TILE);
        draw_ball(page, 150 + x % TILE, 10 + bounce * bounce / 13);
        show(page + x % TILE / 4, x % 4);
    }
    set_mode(3);
    return 0;
}
