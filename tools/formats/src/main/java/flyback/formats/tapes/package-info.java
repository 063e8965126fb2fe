/**
 * Readers for DEC VT11 display files, as octal listings or as absolute-loader paper tapes. {@link Vt11File} loads both
 * into a PDP-11's memory.
 */
package flyback.formats.tapes;
