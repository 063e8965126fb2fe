/**
 * Compiles and loads Java display programs. {@link JavaProjects} finds the program in a file, a folder or a jar, and
 * makes a {@link CompiledProgram}, which reports errors at the user's own lines.
 */
package flyback.toolchain.compiler;
