/**
 * A RISC-V CPU, RV32IMAC in machine mode, that runs in step with the machine's clock. Start at {@link
 * flyback.machine.cpu.riscv.RiscVHost}, which plugs it into the bus. {@code Hart} executes what needs only registers
 * and RAM, and hands back every instruction that must meet the rest of the machine.
 */
package flyback.machine.cpu.riscv;
