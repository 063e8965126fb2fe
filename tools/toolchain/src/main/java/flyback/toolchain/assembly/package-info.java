/**
 * The assembler and disassembler for the display processor, and the binary format of display files. Start with
 * {@link Assembler}, whose source passes through {@code Lexer}, {@code Expander}, {@code Forms} and {@code Encoder} to
 * become a {@link DisplayFile}. {@link AssemblyPipe} assembles source that is still arriving.
 */
package flyback.toolchain.assembly;
