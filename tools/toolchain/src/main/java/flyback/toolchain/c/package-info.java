/**
 * Programs for the RISC-V CPU. {@code CCompiler} runs GCC, and {@code RiscVProgram} holds an executable with its
 * source.
 */
package flyback.toolchain.c;
