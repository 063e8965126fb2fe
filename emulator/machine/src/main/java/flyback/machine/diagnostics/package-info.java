/**
 * What the machine reports about a program: a {@link Fault} that stops it, {@link Notices} that do not, and the {@link
 * SourcePosition} that each came from.
 */
package flyback.machine.diagnostics;
