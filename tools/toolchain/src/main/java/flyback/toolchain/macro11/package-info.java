/** An assembler for GT40 programs, in the part of DEC's MACRO-11 that needs no macros and no linker. */
package flyback.toolchain.macro11;
