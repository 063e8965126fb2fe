package flyback.firmware.sdk;

import flyback.hardware.DisplayKind;
import flyback.machine.cpu.riscv.AddressMap;
import flyback.machine.cpu.riscv.DeviceRegister;
import flyback.machine.cpu.riscv.RiscVHost;
import flyback.machine.cpu.riscv.Service;
import flyback.machine.memory.PageLayout;
import flyback.machine.processor.isa.Kind;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.refusal.Names;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes the C declarations for the commands, registers and system calls, and the commands' code, from their tables.
 */
final class HardwareBindings {
    private static final String NOTE = "/* Flyback writes this file from its tables of commands and registers. */\n";

    /** The commands whose function returns only when they are done. So does any that has a result. */
    private static final Set<Opcode> AWAITED =
            EnumSet.of(Opcode.WAIT_VBLANK, Opcode.WAIT_ROW, Opcode.SWAP, Opcode.MODE, Opcode.DEPTH, Opcode.HEAD);

    private HardwareBindings() {}

    static String header() {
        StringBuilder text = new StringBuilder(NOTE + "#ifndef FLYBACK_HARDWARE_H\n#define FLYBACK_HARDWARE_H\n\n");
        commands()
                .forEach(opcode ->
                        text.append("/* " + opcode.summary().replace("`", "") + ". */\n" + prototype(opcode) + "\n"));
        for (Kind kind : Kind.values()) {
            text.append(constants(kind.name(), kind.choices()));
        }
        text.append(constants("DISPLAY", Names.of(DisplayKind.values())));
        text.append("\n#define FB_OFFSCREEN " + PageLayout.OFFSCREEN + "\n");
        text.append("#define FB_PORTS " + AddressMap.hex(AddressMap.PORTS) + "\n");
        text.append("#define FB_PIXELS " + AddressMap.hex(AddressMap.PIXELS) + "\n\n");
        for (DeviceRegister register : DeviceRegister.values()) {
            text.append("#define FB_REG_" + register.name() + (register.words() == 1 ? " (*" : " (")
                    + "(volatile int *)" + AddressMap.hex(register.address()) + ")\n");
        }
        for (Service service : Service.values()) {
            text.append("#define FB_SERVICE_" + service.name() + " " + service.number() + "\n");
        }
        return text.append("\n#endif\n").toString();
    }

    /** The calling convention leaves the operands just where the system call wants them. */
    static String functions() {
        StringBuilder text = new StringBuilder(NOTE);
        for (Opcode opcode : commands()) {
            String name = nameOf(opcode);
            text.append("\n    .section .text." + name + ", \"ax\"\n    .balign 2\n    .globl " + name + "\n" + name
                    + ":\n");
            text.append(call(Service.COMMAND.number() + opcode.number()));
            text.append(opcode.targets() != 0 || AWAITED.contains(opcode) ? call(Service.AWAIT_COMMANDS.number()) : "");
            text.append("    ret\n");
        }
        return text.toString();
    }

    private static List<Opcode> commands() {
        return Arrays.stream(Opcode.values()).filter(RiscVHost::canSend).toList();
    }

    private static String call(int service) {
        return "    li a7, " + service + "\n    ecall\n";
    }

    private static String nameOf(Opcode opcode) {
        return "fb_" + opcode.name().toLowerCase(Locale.ROOT);
    }

    /** The parameters' names are in comments, where a program's own macros cannot spoil them. */
    private static String prototype(Opcode opcode) {
        String parameters = opcode.operands().stream()
                .filter(operand -> operand.kind() != Kind.REGISTER)
                .map(operand -> {
                    String name = "/* " + operand.name().toLowerCase(Locale.ROOT) + " */";
                    return operand.kind().list()
                            ? "const int * " + name + ", int /* count */"
                            : (operand.kind().tail() ? "const char * " : "int ") + name;
                })
                .collect(Collectors.joining(", "));
        return (opcode.targets() == 0 ? "void " : "int ") + nameOf(opcode) + "("
                + (parameters.isEmpty() ? "void" : parameters) + ");";
    }

    private static String constants(String prefix, List<String> names) {
        return names.isEmpty()
                ? ""
                : names.stream()
                        .map(name -> "    FB_" + prefix + "_"
                                + name.toUpperCase(Locale.ROOT).replace('-', '_'))
                        .collect(Collectors.joining(",\n", "\nenum {\n", "\n};\n"));
    }
}
