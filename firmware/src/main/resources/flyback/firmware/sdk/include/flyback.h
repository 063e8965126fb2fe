/*
 * Flyback's graphics package, video controller, input devices and interrupts, for C. The manual's page on C describes
 * them. Coordinates have y up, from the bottom left.
 *
 * What is short is a macro and not an inline function, so that its instructions belong to the caller's line.
 */
#ifndef FLYBACK_H
#define FLYBACK_H

/* A function for each command, such as fb_line; the constants for their keywords; and the FB_REG registers. */
#include <flyback/hardware.h>

/* Outside any function: asks for a setting, as in FB_SETUP("display", "vector"). An option overrides it. */
#define FB_SETUP(name, value) __asm__(".pushsection .flyback.setup\n.asciz \"" name "=" value "\"\n.popsection")

/* Stops the program at the caller's line, and gives the user this cause. */
void fb_fail(const char *cause) __attribute__((noreturn));

/* The display. */

#define fb_width() (+FB_REG_WIDTH)
#define fb_height() (+FB_REG_HEIGHT)
#define fb_bits() (+FB_REG_DEPTH)
/* FB_DISPLAY_RASTER, FB_DISPLAY_VECTOR or FB_DISPLAY_STORAGE. */
#define fb_display() (+FB_REG_DISPLAY)
#define FB_RGB(red, green, blue) ((red) << 16 | (green) << 8 | (blue))

/* Waits until the display processor has done every command so far. */
void fb_finish(void);

/* A pixel of video memory, to read or to assign to. Call fb_finish first if commands may still be drawing. */
#define FB_PIXEL(page, x, y) (((volatile int *)FB_PIXELS)[((page) * fb_height() + (y)) * fb_width() + (x)])

/* The VGA. */

#define FB_VGA_MEMORY ((volatile unsigned char *)0xA0000)
#define fb_in(port) (+*(volatile unsigned char *)(FB_PORTS + (unsigned short)(port)))
#define fb_in16(port) (+*(volatile unsigned short *)(FB_PORTS + (unsigned short)(port)))
#define fb_out(port, value) ((void)(*(volatile unsigned char *)(FB_PORTS + (unsigned short)(port)) = (value)))
#define fb_out16(port, value) ((void)(*(volatile unsigned short *)(FB_PORTS + (unsigned short)(port)) = (value)))

/* Sets a mode as INT 10h does, unless it is given -1. Returns the mode that was last set. */
int fb_vga_mode(int mode);

/* Time since power-on. */

#define fb_milliseconds() ((unsigned)FB_REG_MILLISECONDS)
unsigned long long fb_microseconds(void);
void fb_sleep(unsigned long long microseconds);

/* Input. */

/* Whether a key or a button, such as FB_KEY_SPACE, is down. */
#define fb_key(key) (+FB_REG_KEY[key])
/* Takes the next character that was typed, or returns -1. */
#define fb_typed() (+FB_REG_TYPED)
/* The same, but it leaves the character waiting. */
#define fb_peek_typed() (+FB_REG_TYPED_WAITING)
/* Waits for a character, and takes it. */
int fb_wait_typed(void);
#define fb_pointer_x() (+FB_REG_POINTER_X)
#define fb_pointer_y() (+FB_REG_POINTER_Y)
#define fb_joystick_x() (+FB_REG_JOYSTICK_X)
#define fb_joystick_y() (+FB_REG_JOYSTICK_Y)
#define fb_dial(number) (+FB_REG_DIAL[number])
/* Returns the segment of the light pen's last hit, and stores its place; or returns -1 if there is no new hit. */
int fb_pen(int *x, int *y);
/* Returns the stylus's pressure, 0 to 255, and stores its place in sixteenths of a pixel; or returns -1 if it is away. */
int fb_tablet(int *x, int *y);
/* Returns 1 and stores the place if the touch panel finds a finger; or else returns 0. */
int fb_touch(int *x, int *y);
/* The counts that the trackball has rolled since power-on. */
#define fb_trackball_x() (+FB_REG_TRACKBALL_X)
#define fb_trackball_y() (+FB_REG_TRACKBALL_Y)
/* The push or the twist on one of the spaceball's axes, from -100 to 100. */
enum { FB_SPACEBALL_X, FB_SPACEBALL_Y, FB_SPACEBALL_Z, FB_SPACEBALL_PITCH, FB_SPACEBALL_YAW, FB_SPACEBALL_ROLL };
#define fb_spaceball(axis) (+FB_REG_SPACEBALL[axis])
/* The lowest button of the box that is down, from 1 to 16, or 0. Each is also a key, such as FB_KEY_BOX1. */
#define fb_button_box() (+FB_REG_BUTTON_BOX)

/* Interrupts. A null handler turns one off. Handlers are not interrupted. */

typedef void (*fb_handler)(void);
typedef void (*fb_row_handler)(int y);

/* At the start of each vertical blanking. */
void fb_on_retrace(fb_handler handler);
/* In the horizontal blanking before row y. */
void fb_on_row(int y, fb_row_handler handler);
/* At every multiple of a period from now. */
void fb_on_timer(unsigned microseconds, fb_handler handler);

/* Holds interrupts back, and returns what to give to fb_restore_interrupts. */
int fb_disable_interrupts(void);
void fb_restore_interrupts(int before);
#define fb_wait_interrupt() __asm__ volatile("wfi" : : : "memory")

#endif
