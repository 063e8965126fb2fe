package flyback.machine.cpu.riscv;

import flyback.machine.bus.Bus;
import flyback.machine.bus.CommandFifo;
import flyback.machine.controller.VideoModes;
import flyback.machine.processor.Activity;
import flyback.machine.processor.isa.Kind;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Vertices;
import flyback.machine.processor.isa.Words;
import flyback.machine.vga.Vga;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import java.util.stream.IntStream;

/**
 * Carries out {@code ecall}. A service that has to wait leaves the CPU at the {@code ecall}, so an interrupt can be
 * taken meanwhile, and the call is simply made again.
 */
final class Services {
    /** What a service costs besides any wait, and what each word of a file adds to that, in cycles. Estimates. */
    private static final int SERVICE_CYCLES = 8;

    private static final int FILE_WORD_CYCLES = 2;

    /** The time that it takes to look for a file, in picoseconds. An estimate, for a disk's cache. */
    private static final long OPEN_PICOS = Time.MILLISECOND;

    /** The longest cause that a program may give for its own failure, in bytes. */
    private static final int LONGEST_CAUSE = 1024;

    private static final int[] NO_TAIL = {};

    /** What came of a call. */
    enum Outcome {
        DONE,
        /** The CPU's time has moved on, and the call must be made again. */
        AGAIN,
        /** The run ended first. */
        CUT_SHORT,
        EXITED
    }

    private final Hart hart;
    private final CpuClock clock;
    private final Traps traps;
    private final Bus bus;
    private final Vga vga;
    private final OpenFiles files;

    /** An array for each number of operands. */
    private final int[][] operandArrays =
            IntStream.rangeClosed(0, Words.MOST_OPERANDS).mapToObj(int[]::new).toArray(int[][]::new);

    private int[] tailArray = NO_TAIL;
    private long sent;

    /** The count of commands that the CPU was waiting for when the last run ended, or 0. */
    private long awaited;

    Services(Hart hart, CpuClock clock, Traps traps, Bus bus, Vga vga, OpenFiles files) {
        this.vga = vga;
        this.hart = hart;
        this.clock = clock;
        this.traps = traps;
        this.bus = bus;
        this.files = files;
    }

    /** The machine's clock must have reached the CPU's time. Throws a {@link Refusal} if the program is to stop. */
    Outcome call() {
        if (awaited != 0) {
            // To try the call again now would find room in the FIFO sooner than a run that was not cut.
            return waitForProcessor(awaited);
        }
        return switch (Service.of(hart.x[Hart.A7])) {
            case OPEN -> open();
            case CLOSE -> done(files.close(argument(0)));
            case SEEK -> done(files.seek(argument(0), wide(argument(1), argument(2)), argument(3), argument(4)));
            case READ -> moved(files.read(argument(0), argument(1), argument(2)));
            case WRITE -> moved(files.write(argument(0), argument(1), argument(2)));
            case EXIT -> exit(argument(0));
            case FAIL ->
                throw new Refusal(hart.ram.string(argument(0), LONGEST_CAUSE).replaceAll("\\p{Cc}", "?"));
            case SLEEP_UNTIL -> sleepUntil(Traps.picosOf(wide(argument(1), argument(0))));
            case COMMANDS_SENT -> done((int) sent);
            case AWAIT_COMMANDS -> awaitCommands(sent - Math.max(0, (int) sent - argument(0)));
            case VGA_MODE -> vgaMode(argument(0));
            case COMMAND -> send(hart.x[Hart.A7] & 0xFF);
        };
    }

    private Outcome open() {
        int result = files.open(argument(1), argument(2));
        clock.stallUntil(clock.picos() + OPEN_PICOS);
        return done(result);
    }

    private static Outcome exit(int status) {
        if (status != 0) {
            throw new Refusal("the program ended with status " + status);
        }
        return Outcome.EXITED;
    }

    private Outcome vgaMode(int mode) {
        if (mode >= 0) {
            long ready = vga.setMode(mode, hart.line());
            clock.beginWaiting();
            clock.stallUntil(ready);
            clock.turnTo(Activity.COMPUTING);
        }
        return done(vga.mode());
    }

    private Outcome sleepUntil(long timePicos) {
        if (clock.picos() >= timePicos) {
            return done(0);
        }
        clock.beginWaiting();
        clock.stallUntil(Math.min(timePicos, traps.duePicos()));
        clock.turnTo(Activity.COMPUTING);
        return Outcome.AGAIN;
    }

    private Outcome awaitCommands(long count) {
        return bus.commandsDone() >= count ? done(bus.processorRegister(resultRegister())) : waitForProcessor(count);
    }

    private Outcome waitForProcessor(long count) {
        clock.beginWaiting();
        if (!bus.clock().awaitCommands(count, traps.duePicos())) {
            awaited = count;
            return Outcome.CUT_SHORT;
        }
        awaited = 0;
        if (bus.processorFault().isPresent()) {
            return Outcome.EXITED;
        }
        clock.stallUntil(bus.clock().nowPicos());
        clock.turnTo(Activity.COMPUTING);
        return Outcome.AGAIN;
    }

    private Outcome send(int number) {
        Opcode opcode = Opcode.numbered(number);
        if (opcode == null || !RiscVHost.canSend(opcode)) {
            throw new Refusal("a CPU has no command number " + number);
        }
        int[] operands = operandArrays[opcode.fixed()];
        int next = 0;
        for (int i = 0; i < operands.length; i++) {
            operands[i] = (opcode.targets() >> i & 1) != 0 ? resultRegister() : argument(next++);
        }
        int[] tail = operands.length == opcode.operands().size()
                ? NO_TAIL
                : tail(opcode.operands().get(operands.length).kind(), argument(next), argument(next + 1));
        if (!bus.send(opcode, operands, tail, hart.line())) {
            return waitForProcessor(sent - CommandFifo.CAPACITY / 2);
        }
        clock.drawUntil(clock.picos() + (1 + operands.length + tail.length) * Bus.COMMAND_WORD_PICOS);
        return done((int) ++sent);
    }

    /** Reads a string, or so many points, vertices or values, from RAM. */
    private int[] tail(Kind kind, int address, int count) {
        if (!kind.list()) {
            String text = hart.ram.string(address, 4 * Words.LONGEST_TAIL);
            if (kind == Kind.MODE) {
                VideoModes.parse(text);
            }
            return text.codePoints().toArray();
        }
        int each = kind == Kind.POINTS ? 2 : kind == Kind.VERTICES ? Vertices.WORDS : 1;
        if (count < 1 || count > Words.LONGEST_TAIL / each) {
            throw new Refusal("the count is " + count + ", and must be from 1 to " + Words.LONGEST_TAIL / each);
        }
        int offset = hart.ram.offsetOf(address, 4 * each * count);
        tailArray = tailArray.length == each * count ? tailArray : new int[each * count];
        for (int i = 0; i < tailArray.length; i++) {
            tailArray[i] = Ram.word(hart.ram.bytes, offset + 4 * i);
        }
        return tailArray;
    }

    /**
     * A handler has a register of its own in the display processor, so that it cannot spoil the main program's result.
     */
    private int resultRegister() {
        return traps.inHandler() ? 1 : 0;
    }

    private Outcome moved(int bytes) {
        hart.cycles += (long) Math.max(0, bytes) / 4 * FILE_WORD_CYCLES;
        return done(bytes);
    }

    private Outcome done(int result) {
        hart.x[Hart.A0] = result;
        hart.cycles += SERVICE_CYCLES;
        return Outcome.DONE;
    }

    private int argument(int index) {
        return hart.x[Hart.A0 + index];
    }

    private static long wide(int high, int low) {
        return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
    }
}
