/*
 * Flyback's graphics package, video controller, input devices and interrupts, for C. The manual's page on C describes
 * them. Coordinates have y up, from the bottom left.
 *
 * Short operations are macros instead of inline functions, so that their instructions belong to the caller's line.
 */
#ifndef FLYBACK_H
#define FLYBACK_H

/* A function for each command, such as fb_line; the constants for their keywords; and the FB_REG registers. */
#include <flyback/hardware.h>

/* Outside any function: asks for a setting, as in FB_SETUP("display", "vector"). An option overrides it. */
#define FB_SETUP(name, value) __asm__(".pushsection .flyback.setup\n.asciz \"" name "=" value "\"\n.popsection")

/* Stops the program with an error, which reports the caller's line and this message. */
void fb_fail(const char *cause) __attribute__((noreturn));

/* The display. */

/* The width of the screen in pixels. */
#define fb_width() (+FB_REG_WIDTH)
/* The height of the screen in pixels. */
#define fb_height() (+FB_REG_HEIGHT)
/* The number of bits in a pixel. */
#define fb_bits() (+FB_REG_DEPTH)
/* The kind of display: FB_DISPLAY_RASTER, FB_DISPLAY_VECTOR or FB_DISPLAY_STORAGE. */
#define fb_display() (+FB_REG_DISPLAY)
/* Packs three levels, each from 0 to 255, into the colour 0xRRGGBB. */
#define FB_RGB(red, green, blue) ((red) << 16 | (green) << 8 | (blue))

/* Waits until the display processor has done every command so far. */
void fb_finish(void);

/* A pixel of video memory, to read or to assign to. Call fb_finish first if commands may still be drawing. */
#define FB_PIXEL(page, x, y) (((volatile int *)FB_PIXELS)[((page) * fb_height() + (y)) * fb_width() + (x)])

/* The VGA. */

/* The start of the VGA's memory window. In mode 13h it has a byte for each pixel, top row first. */
#define FB_VGA_MEMORY ((volatile unsigned char *)0xA0000)
/* Reads a byte from an I/O port. */
#define fb_in(port) (+*(volatile unsigned char *)(FB_PORTS + (unsigned short)(port)))
/* Reads 16 bits: the low byte from an I/O port, and the high byte from the next port. */
#define fb_in16(port) (+*(volatile unsigned short *)(FB_PORTS + (unsigned short)(port)))
/* Writes a byte to an I/O port. */
#define fb_out(port, value) ((void)(*(volatile unsigned char *)(FB_PORTS + (unsigned short)(port)) = (value)))
/* Writes 16 bits: the low byte to an I/O port, and the high byte to the next port. */
#define fb_out16(port, value) ((void)(*(volatile unsigned short *)(FB_PORTS + (unsigned short)(port)) = (value)))

/* Sets a VGA mode, such as 0x13, as INT 10h does. -1 changes nothing. Returns the mode that was last set. */
int fb_vga_mode(int mode);

/* Time. */

/* Emulated time since power-on, in milliseconds. */
#define fb_milliseconds() ((unsigned)FB_REG_MILLISECONDS)
/* Emulated time since power-on, in microseconds. */
unsigned long long fb_microseconds(void);
/* Waits for this many microseconds of emulated time. */
void fb_sleep(unsigned long long microseconds);

/* Input. */

/* Whether a key or a button, such as FB_KEY_SPACE, is down. */
#define fb_key(key) (+FB_REG_KEY[key])
/* Removes and returns the next typed character, or returns -1 if there is none. */
#define fb_typed() (+FB_REG_TYPED)
/* Returns the next typed character without removing it, or returns -1 if there is none. */
#define fb_peek_typed() (+FB_REG_TYPED_WAITING)
/* Waits until a character has been typed, and then removes and returns it. */
int fb_wait_typed(void);
/* The pointer's x, in pixels from the left. */
#define fb_pointer_x() (+FB_REG_POINTER_X)
/* The pointer's y, in pixels from the bottom. */
#define fb_pointer_y() (+FB_REG_POINTER_Y)
/* How far the joystick leans to the right, from -100 to 100. */
#define fb_joystick_x() (+FB_REG_JOYSTICK_X)
/* How far the joystick leans upwards, from -100 to 100. */
#define fb_joystick_y() (+FB_REG_JOYSTICK_Y)
/* The signed number of clicks by which a dial, 0 to 3, has been turned since power-on. */
#define fb_dial(number) (+FB_REG_DIAL[number])
/* Stores the position of the light pen's last hit, and returns its segment. Returns -1 if there is no new hit. */
int fb_pen(int *x, int *y);
/* Stores the stylus's position in 1/16 pixels, and returns its pressure, 0 to 255. Returns -1 if it is away. */
int fb_tablet(int *x, int *y);
/* Stores the pixel at which a finger is on the touch panel, and returns 1. Returns 0 if there is no finger. */
int fb_touch(int *x, int *y);
/* The counts that the trackball has rolled to the right since power-on. */
#define fb_trackball_x() (+FB_REG_TRACKBALL_X)
/* The counts that the trackball has rolled upwards since power-on. */
#define fb_trackball_y() (+FB_REG_TRACKBALL_Y)
/* The axes for fb_spaceball. */
enum { FB_SPACEBALL_X, FB_SPACEBALL_Y, FB_SPACEBALL_Z, FB_SPACEBALL_PITCH, FB_SPACEBALL_YAW, FB_SPACEBALL_ROLL };
/* The force or the twist on one of the spaceball's axes, such as FB_SPACEBALL_YAW, from -100 to 100. */
#define fb_spaceball(axis) (+FB_REG_SPACEBALL[axis])
/* The lowest pressed button of the button box, 1 to 16, or 0 if none is. Each is also a key, such as FB_KEY_BOX1. */
#define fb_button_box() (+FB_REG_BUTTON_BOX)

/* Interrupts. A handler is never interrupted. */

typedef void (*fb_handler)(void);
typedef void (*fb_row_handler)(int y);

/* Calls a handler at the start of each vertical blanking. A null handler turns this off. */
void fb_on_retrace(fb_handler handler);
/* Calls a handler in the horizontal blanking before row y, counted from the bottom. A null handler turns this off. */
void fb_on_row(int y, fb_row_handler handler);
/* Calls a handler repeatedly, with a period of at least 1 microsecond, counted from now. Null turns this off. */
void fb_on_timer(unsigned microseconds, fb_handler handler);

/* Disables interrupts, and returns the previous state for fb_restore_interrupts. */
int fb_disable_interrupts(void);
/* Restores the state of interrupts that fb_disable_interrupts returned. */
void fb_restore_interrupts(int before);
/* Waits until an interrupt is pending. */
#define fb_wait_interrupt() __asm__ volatile("wfi" : : : "memory")

#endif
