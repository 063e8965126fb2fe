/**
 * Turns a file or a pipe into a {@link Program}. {@link Recogniser} tells what kind it is, {@link ProgramKind} loads
 * it, and {@link Reloader} loads it again when it is saved.
 */
package flyback.toolchain.program;
