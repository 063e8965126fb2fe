package flyback.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.firmware.driver.FifoGraphics;
import flyback.firmware.fonts.RomFonts;
import flyback.firmware.terminal.TekTerminal;
import flyback.formats.files.Feed;
import flyback.formats.files.TextFile;
import flyback.formats.input.InputScript;
import flyback.graphics.DisplayProgram;
import flyback.hardware.DisplayKind;
import flyback.machine.Machine;
import flyback.machine.MachineSpec;
import flyback.machine.controller.VideoBoard;
import flyback.machine.controller.VideoModes;
import flyback.machine.cpu.Cpu;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryChips;
import flyback.signal.picture.Picture;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

/** Runs firmware on the CPU of a vga machine. It is the only place where this module's tests make or reach a CPU. */
public final class TestCpu {
    private interface Task {
        void run(Cpu cpu, Machine machine) throws Exception;
    }

    private TestCpu() {}

    /** Runs a program to its end, and returns the machine. An assertion that fails in it fails the test. */
    public static Machine run(DisplayKind kind, int pages, DisplayProgram program) {
        return finish(kind, pages, (cpu, machine) -> FifoGraphics.run(program, cpu));
    }

    /** The same, while an input script plays. */
    public static Machine run(DisplayKind kind, int pages, String script, DisplayProgram program) {
        return finish(
                kind,
                pages,
                InputScript.read(TextFile.of("input", script)),
                (cpu, machine) -> FifoGraphics.run(program, cpu));
    }

    /** Runs a program on a raster with one page, and returns that page. */
    public static Picture draw(DisplayProgram program) {
        return run(DisplayKind.RASTER, 1, program).controller().shownPage();
    }

    /** Plays a stream to the Tektronix terminal, on a raster. */
    public static Machine playTektronix(String stream, int baud) {
        Feed line = Feed.of(stream.getBytes(StandardCharsets.ISO_8859_1));
        return finish(
                DisplayKind.RASTER, 1, (cpu, machine) -> TekTerminal.run(cpu, line, baud, false, machine.notices()));
    }

    /** The pixels that are not 0, each as "x y", from the bottom row up. */
    public static List<String> litPixels(Picture page) {
        return IntStream.range(0, page.width() * page.height())
                .filter(i -> page.at(i % page.width(), i / page.width()) != 0)
                .mapToObj(i -> i % page.width() + " " + i / page.width())
                .toList();
    }

    private static Machine finish(DisplayKind kind, int pages, Task task) {
        return finish(kind, pages, List.of(), task);
    }

    private static Machine finish(DisplayKind kind, int pages, List<InputScript.Entry> script, Task task) {
        VideoBoard board =
                new VideoBoard(VideoModes.VGA, Depth.EIGHT, pages, OptionalInt.empty(), MemoryChips.STANDARD);
        Machine machine = Machine.forHost(new MachineSpec(
                kind,
                board,
                new Extent(640, 480, false),
                20 * Time.NANOSECOND,
                Time.SECOND / 60,
                false,
                RomFonts.FONTS));
        script.forEach(entry -> machine.input().schedule(entry.timePicos(), entry.event()));
        Cpu cpu = Cpu.on(machine.bus());
        AtomicReference<Throwable> thrown = new AtomicReference<>();
        Thread thread = new Thread(() -> {
            try {
                task.run(cpu, machine);
            } catch (Throwable failure) {
                thrown.set(failure);
            } finally {
                cpu.halt();
            }
        });
        thread.setDaemon(true);
        thread.start();
        try (machine) {
            while (machine.endedAtPicos().isEmpty() && machine.nowPicos() < 10 * Time.SECOND) {
                machine.runUntil(machine.nowPicos() + Time.MILLISECOND);
            }
            assertThat(machine.endedAtPicos()).isPresent();
        }
        if (thrown.get() != null) {
            throw new AssertionError("the program failed", thrown.get());
        }
        assertThat(machine.fault()).isEmpty();
        return machine;
    }
}
