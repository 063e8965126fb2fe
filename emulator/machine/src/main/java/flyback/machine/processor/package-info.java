/**
 * The display processor. {@link DisplayProcessor} fetches instructions and does their jumps and arithmetic, and passes
 * the rest to a {@link DisplayUnit}. The subpackage {@code isa} defines the instructions.
 */
package flyback.machine.processor;
