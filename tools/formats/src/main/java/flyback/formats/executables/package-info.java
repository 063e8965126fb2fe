/**
 * Readers for compiled programs. {@link flyback.formats.executables.Executable} reads an ELF file and its line table.
 */
package flyback.formats.executables;
