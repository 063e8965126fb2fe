/**
 * Runs programs with no window. Start with {@link Run}, which builds the machine for a program and drives its clock; a
 * {@link RunGroup} has one for each display.
 */
package flyback.toolchain.run;
