/* The functions of <flyback.h> that are not commands: time, input and interrupts. */
#include "runtime.h"

/* Bits of mstatus and mie, and the timer's number in mcause. */
#define INTERRUPTS_ENABLED 0x8
#define TIMER_ENABLED 0x80
#define EXTERNAL_ENABLED 0x800
#define TIMER_CAUSE 7

/* What the interrupt registers call the retrace. A claim that is lower found nothing. */
#define RETRACE (-1)

/* No mode has more rows. */
#define MOST_ROWS 4096

static fb_handler retrace_handler, timer_handler;
static fb_row_handler row_handlers[MOST_ROWS];
static unsigned timer_period;
static unsigned long long timer_due;
static char trap_installed, in_handler;

unsigned long long fb_microseconds(void)
{
    unsigned high, low, again;
    do
        __asm__ volatile("rdtimeh %0; rdtime %1; rdtimeh %2" : "=r"(high), "=r"(low), "=r"(again));
    while (high != again);
    return (unsigned long long)high << 32 | low;
}

void fb_sleep(unsigned long long microseconds)
{
    unsigned long long end = fb_microseconds() + microseconds;
    __fb_call(end, end >> 32, 0, 0, 0, FB_SERVICE_SLEEP_UNTIL);
}

int fb_wait_typed(void)
{
    int character;
    while ((character = fb_typed()) < 0)
        continue;
    return character;
}

int fb_pen(int *x, int *y)
{
    int segment = FB_REG_PEN;
    if (segment >= 0) {
        *x = FB_REG_PEN_X;
        *y = FB_REG_PEN_Y;
    }
    return segment;
}

/* A poll can come between two reads, so this and the next read again until their values hold still. */
int fb_tablet(int *x, int *y)
{
    int across, up, pressure;
    do {
        across = FB_REG_TABLET_X;
        up = FB_REG_TABLET_Y;
        pressure = FB_REG_TABLET_PRESSURE;
    } while (across != FB_REG_TABLET_X || up != FB_REG_TABLET_Y || pressure != FB_REG_TABLET_PRESSURE);
    if (pressure >= 0) {
        *x = across;
        *y = up;
    }
    return pressure;
}

int fb_touch(int *x, int *y)
{
    int across, up;
    do {
        across = FB_REG_TOUCH_X;
        up = FB_REG_TOUCH_Y;
    } while (across != FB_REG_TOUCH_X);
    if (across < 0)
        return 0;
    *x = across;
    *y = up;
    return 1;
}

void fb_finish(void)
{
    __fb_call(__fb_call(0, 0, 0, 0, 0, FB_SERVICE_COMMANDS_SENT), 0, 0, 0, 0, FB_SERVICE_AWAIT_COMMANDS);
}

int fb_vga_mode(int mode)
{
    return __fb_call(mode, 0, 0, 0, 0, FB_SERVICE_VGA_MODE);
}

int fb_disable_interrupts(void)
{
    unsigned before;
    __asm__ volatile("csrrc %0, mstatus, %1" : "=r"(before) : "r"(INTERRUPTS_ENABLED) : "memory");
    return before & INTERRUPTS_ENABLED;
}

void fb_restore_interrupts(int before)
{
    /* Handlers for DOS often call enable. A second interrupt would overwrite the first one's return address. */
    if (in_handler)
        return;
    __asm__ volatile("csrs mstatus, %0" : : "r"(before & INTERRUPTS_ENABLED) : "memory");
}

static void set_timer(unsigned long long due)
{
    timer_due = due;
    FB_REG_TIMER_HIGH = due >> 32;
    FB_REG_TIMER_LOW = due;
}

static void __attribute__((interrupt("machine"), aligned(4))) trap(void)
{
    unsigned cause;
    in_handler = 1;
    __asm__ volatile("csrr %0, mcause" : "=r"(cause));
    if ((cause & 0xFF) == TIMER_CAUSE) {
        /* Ticks that have been missed are taken as one. */
        unsigned long long now = fb_microseconds();
        unsigned long long due = timer_due + timer_period;
        set_timer(due > now ? due : now + timer_period - (now - due) % timer_period);
        timer_handler();
    } else {
        int source = FB_REG_INTERRUPT_CLAIM;
        if (source == RETRACE)
            retrace_handler();
        else if (source >= 0)
            row_handlers[source](source);
    }
    in_handler = 0;
}

/* Disables interrupts, and returns what to restore. The first handler of all turns them on. */
static int begin_change(void)
{
    int before = fb_disable_interrupts();
    if (trap_installed)
        return before;
    trap_installed = 1;
    __asm__ volatile("csrw mtvec, %0; csrs mie, %1" : : "r"(trap), "r"(TIMER_ENABLED | EXTERNAL_ENABLED));
    return INTERRUPTS_ENABLED;
}

static void connect(int source, int on)
{
    if (on)
        FB_REG_INTERRUPT_ON = source;
    else
        FB_REG_INTERRUPT_OFF = source;
}

void fb_on_retrace(fb_handler handler)
{
    int before = begin_change();
    retrace_handler = handler;
    connect(RETRACE, handler != 0);
    fb_restore_interrupts(before);
}

void fb_on_row(int y, fb_row_handler handler)
{
    if (y < 0 || y >= MOST_ROWS)
        fb_fail("there is no such row");
    int before = begin_change();
    row_handlers[y] = handler;
    connect(y, handler != 0);
    fb_restore_interrupts(before);
}

void fb_on_timer(unsigned microseconds, fb_handler handler)
{
    if (handler && microseconds == 0)
        fb_fail("the timer's period must be at least 1 microsecond");
    int before = begin_change();
    timer_handler = handler;
    timer_period = microseconds;
    set_timer(handler ? fb_microseconds() + microseconds : -1ULL);
    fb_restore_interrupts(before);
}
