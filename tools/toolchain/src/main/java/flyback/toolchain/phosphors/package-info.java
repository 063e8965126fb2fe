/**
 * Phosphor definitions as text files. {@link PhosphorFile} reads them, both a user's own and the built-in ones, which
 * are resources of this package.
 */
package flyback.toolchain.phosphors;
