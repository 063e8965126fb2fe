package flyback.toolchain.run;

import flyback.formats.files.BadInput;
import flyback.formats.files.InputFiles;
import flyback.formats.pictures.ImageSequence;
import flyback.machine.Machine;
import flyback.machine.diagnostics.Notices;
import flyback.machine.diagnostics.SourcePosition;
import flyback.signal.refusal.Refusal;
import flyback.toolchain.assembly.Disassembler;
import flyback.toolchain.assembly.DisplayFile;
import flyback.toolchain.program.Program;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A program in a machine that has been switched on. */
public final class Run implements AutoCloseable {
    private final Program program;
    private final Settings settings;
    private final RunPolicy policy;
    private final Machine machine;
    private final Watchdog watchdog;
    private final @Nullable CpuThread cpu;
    private @Nullable Failure stuck;

    /**
     * Builds the machine that the program asks for, as changed by the options. Of several displays it has the first.
     */
    public Run(Program program, Settings options, RunPolicy policy) {
        this.program = program;
        settings = program.settings().overriddenBy(options);
        // The user may name a pipe in an option, but the program may not.
        settings.files().stream()
                .filter(file -> !options.files().contains(file))
                .forEach(InputFiles::requireNotPipeOrDevice);
        this.policy = policy;
        watchdog = new Watchdog(
                program.isStream() ? Duration.ZERO : policy.patience(), System::nanoTime, this::programNanos);
        try {
            Loaded loaded = Loaded.of(program, settings, policy);
            machine = loaded.machine();
            cpu = loaded.cpu();
            program.notices().forEach(notice -> machine.notices().note(notice));
            List<Integer> palette = settings.palette();
            IntStream.range(0, palette.size())
                    .forEach(index -> machine.display().table().write(index, palette.get(index)));
            if (machine.display().hasPixels()) {
                settings.get(Setting.MIX)
                        .map(Path::of)
                        .map(ImageSequence::open)
                        .ifPresent(machine.controller()::mixWith);
            }
        } catch (Refusal refusal) {
            throw new BadInput(program.name() + ": " + refusal.getMessage(), refusal);
        }
    }

    public Program program() {
        return program;
    }

    public Settings settings() {
        return settings;
    }

    public Machine machine() {
        return machine;
    }

    /**
     * Runs the clock towards a time, and says whether it got there. It returns within moments, whatever the CPU does.
     */
    public boolean advance(long time) {
        // The CPU starts with the clock, so that an instrument can be clipped on before it has done anything.
        if (cpu != null && time > 0) {
            cpu.startOnce();
        }
        boolean reached = machine.runUntil(time);
        if (cpu != null && stuck == null && watchdog.expired(machine.now(), !reached)) {
            stuck = cpu.stuck(policy);
            close();
        }
        return reached;
    }

    /** Runs the clock to a time, or until the program is stopped for keeping it waiting. */
    public void runUntil(long time) {
        while (!advance(time) && stuck == null) {
            // The CPU's thread is computing.
        }
    }

    /** Runs for a length, or until the program fails. It calls back at the end of each frame, and perhaps between. */
    public void play(RunLength length, Runnable afterFrame) {
        Deadline deadline = new Deadline(length, this);
        while (!deadline.passed()) {
            runUntil(deadline.nextStop());
            afterFrame.run();
        }
    }

    /** Why the program has stopped, if it has failed by now. The rest of the machine runs on. */
    public Optional<Failure> failure() {
        if (stuck != null) {
            return Optional.of(stuck);
        }
        Optional<Failure> thrown = cpu != null && machine.hostHalted() ? cpu.failure() : Optional.empty();
        return thrown.isPresent() || machine.fault().isEmpty()
                ? thrown
                : machine.fault().map(fault -> new Failure(describe(fault.source(), fault.cause()), null));
    }

    /** Hands over the notices that have not been read, each worded for the user. */
    public void readNotices(Consumer<String> reader) {
        for (Notices.Notice notice = machine.notices().take();
                notice != null;
                notice = machine.notices().take()) {
            reader.accept(describe(notice.source(), "note: " + notice.text()));
        }
    }

    @Override
    public void close() {
        machine.close();
        if (cpu != null) {
            cpu.interrupt();
        }
    }

    private long programNanos() {
        return cpu == null ? 0 : cpu.programNanos();
    }

    private String describe(SourcePosition source, String cause) {
        if (source.address().isEmpty()) {
            return program.name() + ": " + cause;
        }
        int address = source.number();
        if (program instanceof Program.ForProcessor assembled) {
            DisplayFile file = assembled.file();
            return file.originOf(address)
                    .map(origin -> origin.report(cause))
                    .orElseGet(() -> program.name() + ": address " + address + ": " + cause + "\n"
                            + Disassembler.statementAt(file.words(), address));
        }
        if (program instanceof Program.FromPipe piped
                && piped.pipe().originOf(address).isPresent()) {
            return piped.pipe().originOf(address).get().report(cause);
        }
        return program.name() + ": " + cause;
    }
}
