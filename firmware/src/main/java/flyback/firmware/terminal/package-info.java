/**
 * Programs for the CPU that imitate other displays. {@link TekTerminal} is a Tektronix 4014, whose protocol is in
 * {@link TekDecoder}. {@link Vt11Copy} draws a VT11 display file on a display that has no VT11.
 */
package flyback.firmware.terminal;
