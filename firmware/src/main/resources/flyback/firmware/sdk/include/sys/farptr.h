/* DJGPP's accesses to the first megabyte. The selector plays no part. */
#ifndef FLYBACK_FARPTR_H
#define FLYBACK_FARPTR_H

#define _farsetsel(selector) ((void)0)
#define _farnspeekb(address) (*(volatile unsigned char *)(address))
#define _farnspeekw(address) (*(volatile unsigned short *)(address))
#define _farnspeekl(address) (*(volatile unsigned long *)(address))
#define _farnspokeb(address, value) ((void)(_farnspeekb(address) = (value)))
#define _farnspokew(address, value) ((void)(_farnspeekw(address) = (value)))
#define _farnspokel(address, value) ((void)(_farnspeekl(address) = (value)))
#define _farpeekb(selector, address) _farnspeekb(address)
#define _farpeekw(selector, address) _farnspeekw(address)
#define _farpeekl(selector, address) _farnspeekl(address)
#define _farpokeb(selector, address, value) _farnspokeb(address, value)
#define _farpokew(selector, address, value) _farnspokew(address, value)
#define _farpokel(selector, address, value) _farnspokel(address, value)

#endif
