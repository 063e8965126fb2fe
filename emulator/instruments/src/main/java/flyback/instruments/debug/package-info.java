/**
 * The logic analyser and the debugger. {@link Analyser} records which instruction caused each pixel, stroke and write,
 * {@link Explanation} puts that into words, and {@link Debugger} stops the clock at steps and breakpoints.
 */
package flyback.instruments.debug;
