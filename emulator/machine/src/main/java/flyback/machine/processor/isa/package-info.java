/**
 * The display processor's instruction set. Start with {@link Opcode}, the table of instructions. {@link Words} gives
 * their binary form, {@link Instruction} decodes it, and {@link OperandRules} checks the operands.
 */
package flyback.machine.processor.isa;
