import org.jspecify.annotations.NullMarked;

/** The hardware. Only {@code flyback.hardware} is for users; the rest is for Flyback's own modules. */
@NullMarked
@SuppressWarnings("module") // The modules named below are compiled after this one.
module flyback.machine {
    requires transitive flyback.signal;
    requires com.lmax.disruptor;
    requires transitive org.joml;

    exports flyback.hardware;
    exports flyback.machine to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.machine.bus to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.machine.controller to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.machine.cpu to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.machine.cpu.pdp11 to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.machine.cpu.riscv to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.machine.diagnostics to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.machine.display to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.machine.display.vector.vt11 to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.machine.drawing to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.machine.drawing.geometry to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.machine.drawing.scanconversion to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.machine.drawing.shading to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.machine.input to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.machine.memory to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.machine.processor to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.machine.processor.isa to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.machine.vga to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
}
