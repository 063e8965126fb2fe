/**
 * The graphics package for Java programs. A program implements {@link DisplayProgram}, chooses its machine with {@link
 * Setup}, and draws through {@link Graphics}. Coordinates have the origin at the lower left, and y up.
 */
package flyback.graphics;
