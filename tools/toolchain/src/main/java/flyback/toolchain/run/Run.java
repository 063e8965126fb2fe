package flyback.toolchain.run;

import flyback.firmware.files.BadInput;
import flyback.firmware.pictures.ImageSequence;
import flyback.machine.Machine;
import flyback.machine.MachineSpec;
import flyback.machine.clock.Time;
import flyback.machine.processor.Fault;
import flyback.machine.tube.Tube;
import flyback.machine.video.VideoController;
import flyback.toolchain.assembly.Disassembler;
import flyback.toolchain.assembly.DisplayFile;
import flyback.toolchain.program.Program;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A program in a machine that has been switched on. */
public final class Run implements AutoCloseable {
    public static final Duration USUAL_PATIENCE = Duration.ofSeconds(10);

    private final Program program;
    private final Settings settings;
    private final Duration patience;
    private final Machine machine;
    private final Watchdog watchdog;
    private final @Nullable CpuThread cpu;
    private @Nullable Failure stuck;

    /**
     * Builds the machine that the program asks for, as changed by the options.
     *
     * @param patience how much host time Java code may spend without letting the clock run; zero for any
     */
    public Run(Program program, Settings options, Duration patience) {
        this.program = program;
        this.patience = patience;
        settings = program.settings().overriddenBy(options);
        watchdog = new Watchdog(patience);
        MachineSpec spec;
        Optional<ImageSequence> outside;
        try {
            spec = settings.machine();
            Path folder = options.get(Setting.MIX).isPresent() ? Path.of("") : program.folder();
            outside = settings.get(Setting.MIX).map(folder::resolve).map(ImageSequence::open);
        } catch (IllegalArgumentException refusal) {
            throw new BadInput(program.name() + ": " + refusal.getMessage(), refusal);
        }
        if (program instanceof Program.ForCpu java) {
            machine = Machine.withCpu(spec);
            cpu = new CpuThread(java.code(), machine.cpu());
            cpu.start();
        } else {
            machine = Machine.running(
                    spec, ((Program.ForProcessor) program).file().words());
            cpu = null;
        }
        outside.ifPresent(machine.controller()::mixWith);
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

    /** Connects a tube with the phosphor that was asked for. Its owner must keep taking exposures. */
    public Tube connectTube() {
        Tube tube = new Tube(settings.phosphor());
        machine.controller().connect(tube);
        return tube;
    }

    /**
     * Runs the clock towards a time, and says whether it got there. It returns within moments, whatever the CPU does.
     */
    public boolean advance(long time) {
        boolean reached = machine.runUntil(time);
        if (cpu != null && stuck == null && watchdog.expired(machine.now(), !reached)) {
            stuck = cpu.stuck(patience);
            close();
        }
        return reached;
    }

    /** Runs the clock to a time, or until the program fails. */
    public void runUntil(long time) {
        while (!advance(time) && stuck == null) {
            // The CPU's thread is computing.
        }
    }

    /** Runs for a length, or until the program fails, and calls back at the end of each frame. */
    public void play(RunLength length, Runnable afterFrame) {
        VideoController controller = machine.controller();
        boolean toTheEnd = length instanceof RunLength.ToTheEnd;
        long end = length instanceof RunLength.Span span ? span.picos() : toTheEnd ? RunLength.ALLOWANCE : Time.NEVER;
        while (!length.passed(machine) && failure().isEmpty()) {
            runUntil(Math.min(end, controller.frameEnd()));
            afterFrame.run();
        }
        if (toTheEnd && machine.endedAt().isPresent()) {
            // At the allowance the clock may have stopped in the middle of a frame, which does not count.
            play(new RunLength.Frames(controller.frames() + (machine.now() == end ? 2 : 1)), afterFrame);
        }
    }

    /** Why the program has stopped, if it has failed by now. The rest of the machine runs on. */
    public Optional<Failure> failure() {
        if (stuck != null) {
            return Optional.of(stuck);
        }
        Optional<Failure> thrown = cpu != null && machine.cpuHalted() ? cpu.failure() : Optional.empty();
        return thrown.or(() -> machine.processor().fault().map(fault -> new Failure(describe(fault), null)));
    }

    @Override
    public void close() {
        machine.close();
        if (cpu != null) {
            cpu.interrupt();
        }
    }

    private String describe(Fault fault) {
        if (program instanceof Program.ForProcessor assembled) {
            DisplayFile file = assembled.file();
            return file.originOf(fault.address())
                    .map(origin -> origin.report(fault.cause()))
                    .orElseGet(() -> program.name() + ": address " + fault.address() + ": " + fault.cause() + "\n"
                            + Disassembler.statementAt(file.words(), fault.address()));
        }
        return program.name() + ": " + fault.cause();
    }
}
