package flyback.machine.cpu.riscv;

import static flyback.machine.cpu.riscv.Code.A0;
import static flyback.machine.cpu.riscv.Code.A7;
import static flyback.machine.cpu.riscv.Code.S0;
import static flyback.machine.cpu.riscv.Code.SP;
import static flyback.machine.cpu.riscv.Code.T0;
import static flyback.machine.cpu.riscv.Code.T1;
import static flyback.machine.cpu.riscv.Code.T2;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.DisplayKind;
import flyback.hardware.Key;
import flyback.machine.Machine;
import flyback.machine.bus.CommandFifo;
import flyback.machine.bus.SmallMachine;
import flyback.machine.diagnostics.Fault;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.input.InputEvent;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryPort;
import flyback.machine.processor.Activity;
import flyback.signal.time.Time;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The CPU's time, interrupts and faults. Expected times come from the manual's cycle table and {@link SmallMachine}.
 */
class RiscVHostTest {
    /** The CPU's clock is 1 GHz, so that a cycle is a nanosecond. */
    private static final long CYCLE = Time.NANOSECOND;

    private static final int DATA = AddressMap.RAM + 0x10_0000;
    private static final int HANDLER = AddressMap.RAM + 0x400;
    private static final int MCYCLE = 0xB00;
    private static final int MINSTRET = 0xB02;
    private static final Environment NOTHING = new Environment(List.of(), name -> Optional.empty(), text -> {});

    private Machine machine = SmallMachine.raster(MemoryPort.DUAL);

    private RiscVHost run(Code code, long picos) {
        RiscVHost cpu = RiscVHost.on(machine.bus(), code.image(), CYCLE, NOTHING);
        machine.runUntil(picos);
        return cpu;
    }

    @ParameterizedTest
    @CsvSource({
        "add, 006303B3, 1",
        "lw, 00042383, 2",
        "sw, 00742023, 1",
        "mul, 026303B3, 3",
        "divu, 026353B3, 34",
        "amoadd.w, 006423AF, 4",
        "beq taken, 00000263, 3",
        "bne not taken, 00001263, 1",
        "jal, 0040006F, 3",
        "lw from a register, 0002A383, 102"
    })
    void anInstructionTakesTheCyclesInTheManual(String name, String hex, int cycles) {
        Code code = new Code()
                .li(S0, DATA)
                .li(T0, DeviceRegister.MILLISECONDS.address())
                .csrr(28, MCYCLE);
        int[] x = run(
                        code.word(Integer.parseUnsignedInt(hex, 16))
                                .csrr(29, MCYCLE)
                                .exit(),
                        Time.MICROSECOND)
                .hart()
                .x;
        assertThat(x[29] - x[28] - 1).as(name).isEqualTo(cycles);
    }

    @ParameterizedTest
    @CsvSource({"DUAL, false", "SINGLE, true"})
    void aStoreToVideoMemoryWaitsForTheEndOfTheLineOnlyWithOnePort(MemoryPort port, boolean waits) {
        machine = SmallMachine.raster(port);
        long inPicture = SmallMachine.beamAt(2, 3);
        Code code = new Code().li(S0, AddressMap.PIXELS).li(T1, (int) (inPicture / CYCLE));
        int loop = code.here();
        code.csrr(28, MCYCLE)
                .branch(4, 28, T1, loop)
                .addi(T2, 0, 9)
                .sw(T2, S0, 4)
                .csrr(29, MCYCLE)
                .lw(30, S0, 4)
                .exit();
        int[] x = run(code, SmallMachine.FRAME * 2).hart().x;
        long begins = waits ? (inPicture / SmallMachine.LINE + 1) * SmallMachine.LINE / CYCLE : x[28] + 3;
        assertThat(x[29]).isEqualTo(begins + 101);
        assertThat(x[30]).isEqualTo(9);
    }

    @ParameterizedTest
    @CsvSource({"DUAL, false", "SNOW, true"})
    void aStoreDuringThePictureDisturbsItOnlyWithSnow(MemoryPort port, boolean disturbs) {
        machine = SmallMachine.raster(port);
        Code code = new Code()
                .poke(DeviceRegister.TABLE.address() + 4 * 9, 0xFFFFFF)
                .li(S0, AddressMap.PIXELS)
                .li(T1, (int) (SmallMachine.beamAt(2, 3) / CYCLE));
        int loop = code.here();
        // The top row has been scanned by then, so the pixel itself is not shown in this frame.
        code.csrr(28, MCYCLE)
                .branch(4, 28, T1, loop)
                .addi(T2, 0, 9)
                .sw(T2, S0, 4 * 7 * SmallMachine.WIDTH)
                .exit();
        run(code, SmallMachine.FRAME + SmallMachine.LINE);
        assertThat(IntStream.range(0, SmallMachine.WIDTH).anyMatch(x -> SmallMachine.shown(machine, x, 3) == 0xFFFFFF))
                .isEqualTo(disturbs);
    }

    /** The handler counts in x30, notes its cycle in x28 and the cause in x29, and claims into x31. */
    private static Code withHandler(Code main) {
        return main.at(HANDLER)
                .csrr(28, MCYCLE)
                .csrr(29, 0x342)
                .addi(30, 30, 1)
                .li(27, AddressMap.REGISTERS)
                .lw(31, 27, DeviceRegister.INTERRUPT_CLAIM.address() - AddressMap.REGISTERS)
                .addi(26, 0, -1)
                .sw(26, 27, DeviceRegister.TIMER_HIGH.address() - AddressMap.REGISTERS)
                .word(Code.MRET);
    }

    private static Code enabling() {
        return new Code().csrw(0x305, HANDLER).csrw(0x304, 0x880).csrw(0x300, 8);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 5})
    void theRetraceOrARowInterruptsAtItsTime(int row) {
        Code code = enabling()
                .poke(DeviceRegister.INTERRUPT_ON.address(), row)
                .word(Code.WFI)
                .exit();
        int[] x = run(withHandler(code), 3 * SmallMachine.FRAME).hart().x;
        long due = row < 0 ? SmallMachine.FRAME : SmallMachine.beamAt(0, row) / SmallMachine.LINE * SmallMachine.LINE;
        // One cycle ends the wfi, and four enter the handler.
        assertThat(x[28]).isEqualTo(due / CYCLE + 5);
        assertThat(new int[] {x[29], x[30], x[31]}).containsExactly(0x8000_000B, 1, row);
    }

    @Test
    void theTimerWaitsWhileInterruptsAreDisabled() {
        Code code = enabling()
                .csrw(0x300, 0)
                .poke(DeviceRegister.TIMER_LOW.address(), 7)
                .poke(DeviceRegister.TIMER_HIGH.address(), 0);
        code.word(Code.WFI)
                .csrr(20, MCYCLE)
                .csrr(21, 0x344)
                .addi(22, 30, 0)
                .csrw(0x300, 8)
                .exit();
        int[] x = run(withHandler(code), 20 * Time.MICROSECOND).hart().x;
        assertThat(new int[] {x[20], x[21], x[22], x[29], x[30]}).containsExactly(7001, 0x80, 0, 0x8000_0007, 1);
    }

    /**
     * Waits for a flag, for the beam, for a key and for the clock, in loops of several shapes, and then does it again.
     */
    private static Code waitingProgram() {
        Code code = enabling()
                .li(SP, DATA)
                .poke(DeviceRegister.INTERRUPT_ON.address(), 3)
                .li(S0, AddressMap.REGISTERS);
        int top = code.here();
        code.addi(T2, 30, 2);
        code.branch(4, 30, T2, code.here());
        for (DeviceRegister register :
                List.of(DeviceRegister.VERTICAL_BLANKING, DeviceRegister.HORIZONTAL_BLANKING, DeviceRegister.FRAME)) {
            int offset = register.address() - AddressMap.REGISTERS;
            int loop = code.lw(T2, S0, offset).here();
            code.sw(T2, SP, 0)
                    .sw(0, SP, 0)
                    .lw(T1, S0, offset)
                    .branch(0, T1, T2, loop)
                    .csrr(T1, MCYCLE)
                    .word(0x0069_0933);
        }
        int status = code.li(T0, AddressMap.PORTS + 0x3DA).here();
        code.immediate(0x03, 4, T1, T0, 0).immediate(0x13, 7, T1, T1, 8).branch(0, T1, 0, status);
        int key = code.here();
        code.lw(T1, S0, DeviceRegister.KEY.address() - AddressMap.REGISTERS).branch(0, T1, 0, key);
        int counting = code.lw(T2, S0, 0).here();
        code.addi(19, 19, 1).lw(T1, S0, 0).branch(0, T1, T2, counting);
        return withHandler(code.csrr(20, MINSTRET).poke(AddressMap.PIXELS, 1).jal(0, top));
    }

    private static List<String> history(boolean skips, long seed) {
        Machine machine = SmallMachine.raster(MemoryPort.SINGLE);
        List<String> history = new ArrayList<>();
        machine.bus().probe().addListener((time, activity) -> history.add(time + " " + activity));
        RiscVHost cpu = new RiscVHost(machine.bus(), waitingProgram().image(), 7 * CYCLE, NOTHING, skips);
        machine.input().schedule(3 * Time.MILLISECOND, new InputEvent.KeyChange(Key.LEFT, true));
        Random random = new Random(seed);
        long end = 20 * Time.MILLISECOND;
        while (machine.nowPicos() < end) {
            machine.runUntil(
                    seed == 0
                            ? end
                            : Math.min(end, machine.nowPicos() + 1 + random.nextLong(seed * seed * Time.MICROSECOND)));
        }
        assertThat(cpu.fault()).isEmpty();
        assertThat(cpu.hart().x[20]).isPositive();
        history.add(cpu.registers() + " " + cpu.retired() + " " + cpu.hart().cycles);
        return history;
    }

    @Test
    void neitherSkippingIdleTurnsNorCuttingTheRunChangesAnything() {
        List<String> everyTurn = history(false, 0);
        assertThat(everyTurn).anyMatch(each -> each.endsWith("WAITING")).anyMatch(each -> each.endsWith("DRAWING"));
        for (int seed = 0; seed < 8; seed++) {
            assertThat(history(true, seed)).isEqualTo(everyTurn);
        }
    }

    /** The cycle at which a program has sent three times what the FIFO holds, and at which all of that is done. */
    private static List<Integer> cyclesToFillTheFifo(long stepPicos) {
        Machine machine = SmallMachine.raster(MemoryPort.DUAL);
        Code code = new Code().li(S0, 3 * CommandFifo.CAPACITY).li(A7, Service.COMMAND.number() + 0xC0);
        int loop = code.here();
        code.word(Code.ECALL).addi(S0, S0, -1).branch(1, S0, 0, loop).csrr(20, MCYCLE);
        code.li(A7, Service.AWAIT_COMMANDS.number()).word(Code.ECALL).csrr(21, MCYCLE);
        RiscVHost cpu = RiscVHost.on(machine.bus(), code.exit().image(), CYCLE, NOTHING);
        while (machine.endedAtPicos().isEmpty()) {
            machine.runUntil(machine.nowPicos() + stepPicos);
        }
        assertThat(machine.fault()).isEmpty();
        return List.of(cpu.hart().x[20], cpu.hart().x[21]);
    }

    @ParameterizedTest
    @ValueSource(longs = {20, 1_337, 50_000})
    void aWaitForRoomInTheFifoEndsAtTheSameTimeHoweverTheRunIsCut(long stepNanos) {
        assertThat(cyclesToFillTheFifo(stepNanos * Time.NANOSECOND))
                .isEqualTo(cyclesToFillTheFifo(100 * Time.MILLISECOND));
    }

    @Test
    void anIdleLoopIsCountedAndNotExecuted() {
        // Executing these 333,333,333,333 jumps would outlast any test run.
        Machine strokes = SmallMachine.with(DisplayKind.STORAGE, MemoryPort.DUAL, Depth.EIGHT);
        RiscVHost cpu =
                RiscVHost.on(strokes.bus(), new Code().jal(0, AddressMap.RAM).image(), 1, NOTHING);
        strokes.runUntil(Time.SECOND - 1);
        assertThat(cpu.retired()).isEqualTo(333_333_333_333L);
    }

    @Test
    void aLoopThatComputesIsNeverReportedAsWaiting() {
        List<Activity> activities = new ArrayList<>();
        machine.bus().probe().addListener((time, activity) -> activities.add(activity));
        Code code = new Code().li(S0, DATA).li(T0, DeviceRegister.TYPED.address());
        int loop = code.here();
        run(code.lw(T1, T0, 0).sw(S0, S0, 0).addi(S0, S0, 4).jal(0, loop), Time.MILLISECOND);
        assertThat(activities).containsExactly(Activity.COMPUTING);
    }

    @Test
    void codeThatIsWrittenOverIsDecodedAgain() {
        Code code = new Code();
        int first = code.here();
        code.addi(20, 20, 1)
                .branch(1, 21, 0, first + 0x100)
                .addi(21, 0, 1)
                .li(T0, first)
                .li(T1, 0x100A)
                .store(1, T1, T0, 2)
                .jal(0, first);
        assertThat(run(code.at(first + 0x100).exit(), Time.MICROSECOND).hart().x[20])
                .isEqualTo(1 + 0x100);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "00000000 | 0002A303 | null pointer: this reads from 0x00000000",
                "12345678 | 0062A023 | wild address: this writes to 0x12345678",
                "00007DA0 | 0062A023 | probably a null pointer with an index: this writes to 0x00007DA0",
                "000C0000 | 0062A023 | ran past the end of video memory: this writes to 0x000C0000",
                "A0010000 | 0002A303 | ran past the end of video memory: this reads from 0xA0010000",
                "80FFFFFE | 0002A303 | wild address: this reads from 0x80FFFFFE",
                "00000000 | 000280E7 | null pointer: this jumps to address 0",
                "00000000 | 00000000 | illegal instruction 0x00000000",
                "00000000 | 00007053 | illegal instruction 0x00007053",
                "00000000 | 02001013 | illegal instruction 0x02001013",
                "00000000 | 7C002373 | CSR 0x7C0 does not exist",
                "00000000 | C0029073 | CSR 0xC00 can only be read",
                "00000000 | 00100073 | ebreak",
                "00000000 | 00000073 | there is no system call 0",
                "80000102 | 0062A32F | a multiple of 4",
                "D0000000 | 00028303 | whole words",
                "D0000000 | 0062A023 | MILLISECONDS can only be read",
                "0000046C | 0062A023 | the BIOS tick count, which can only be read"
            })
    void aFaultStopsTheProgramAtItsInstruction(String t0, String instruction, String cause) {
        run(
                new Code()
                        .li(T0, Integer.parseUnsignedInt(t0, 16))
                        .word(Integer.parseUnsignedInt(instruction, 16))
                        .exit(),
                Time.MICROSECOND);
        Fault fault = machine.fault().orElseThrow();
        assertThat(fault.cause()).contains(cause);
        assertThat(fault.source()).isEqualTo(SourcePosition.atLine(9));
        assertThat(machine.hostHalted()).isTrue();
    }

    @Test
    void theBiosCountsItsTicksAt18HertzAndABit() {
        Code code = new Code()
                .li(A0, 10_000_000)
                .li(A0 + 1, 0)
                .li(A7, Service.SLEEP_UNTIL.number())
                .word(Code.ECALL);
        Machine strokes = SmallMachine.with(DisplayKind.STORAGE, MemoryPort.DUAL, Depth.EIGHT);
        RiscVHost cpu = RiscVHost.on(
                strokes.bus(),
                code.lw(20, 0, 0x46C).li(T0, 0x40_006C).lw(21, T0, 0).exit().image(),
                CYCLE,
                NOTHING);
        strokes.runUntil(11 * Time.SECOND);
        assertThat(new int[] {cpu.hart().x[20], cpu.hart().x[21]}).containsOnly(182);
    }

    /** Half of the words are system calls, and the registers point at the devices, so that most runs get some way. */
    @Test
    void randomWordsEndInAFaultOrRunOnButNeverThrow() {
        int[] places = {
            AddressMap.REGISTERS, AddressMap.PORTS + 0x3C0, AddressMap.PIXELS, 0xA0000, DATA, -1, 0, 1, 3, 100
        };
        int[] opcodes = {0x03, 0x23, 0x73, 0x2F, 0x13};
        Set<String> causes = new HashSet<>();
        Random random = new Random(1);
        for (int run = 0; run < 150; run++) {
            Code code = new Code();
            for (int register = 1; register < 32; register++) {
                code.li(register, places[random.nextInt(places.length)]);
            }
            Service service = Service.values()[random.nextInt(Service.values().length)];
            code.li(A7, run % 3 == 0 ? Service.COMMAND.number() + random.nextInt(256) : service.number());
            for (int i = 0; i < 4; i++) {
                code.word(
                        run % 3 < 2
                                ? Code.ECALL
                                : random.nextInt() & 0x7FF_AF80 | opcodes[random.nextInt(opcodes.length)]);
            }
            machine = SmallMachine.raster(MemoryPort.SINGLE);
            run(code, SmallMachine.FRAME)
                    .fault()
                    .ifPresent(fault -> causes.add(fault.cause().replaceAll("0x\\w+|\\d+", "")));
        }
        assertThat(causes).hasSizeGreaterThan(8);
    }
}
