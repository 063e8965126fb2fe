/**
 * Compiles a Java display program in memory. {@link SourceCompiler} turns one source file into a {@link
 * CompiledProgram}, and reports errors at the user's own lines.
 */
package flyback.toolchain.compiler;
