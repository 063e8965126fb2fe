package flyback.machine.cpu.riscv;

import flyback.machine.bus.Bus;
import flyback.machine.bus.InterruptController;
import flyback.machine.controller.AxisTiming;
import flyback.machine.controller.ScanTiming;
import flyback.machine.input.InputDevices;
import flyback.machine.input.InputReader;
import flyback.machine.input.LightPen;
import flyback.machine.processor.isa.Choices;
import flyback.machine.processor.isa.OperandRules;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;

/** Reads and writes each {@link DeviceRegister}. The machine's clock must be at the CPU's time. */
final class Registers {
    private static final int NO_INTERRUPT = -2;

    private final Hart hart;
    private final CpuClock clock;
    private final Traps traps;
    private final LoopWatcher watcher;
    private final Bus bus;

    /** The character that has been looked at and not yet taken. */
    private int typed = InputReader.NOTHING_TYPED;

    /** The input devices, which stay as they are until the next poll, in picoseconds. */
    private InputReader input;

    private long nextPoll;
    private LightPen.Hit hit = new LightPen.Hit(0, 0, 0);

    Registers(Hart hart, CpuClock clock, Traps traps, LoopWatcher watcher, Bus bus) {
        this.hart = hart;
        this.clock = clock;
        this.traps = traps;
        this.watcher = watcher;
        this.bus = bus;
        input = bus.input().at(-1);
    }

    /** Reads one of a register's words, counted from 0. */
    int read(DeviceRegister register, int index) {
        long now = clock.picos();
        return switch (register) {
            case MILLISECONDS ->
                steady((int) (now / Time.MILLISECOND), (now / Time.MILLISECOND + 1) * Time.MILLISECOND);
            case TIMER_LOW -> (int) traps.timerCompare();
            case TIMER_HIGH -> (int) (traps.timerCompare() >> Integer.SIZE);
            case INTERRUPT_ON, INTERRUPT_OFF -> throw new Refusal("the register " + register + " can only be written");
            case INTERRUPT_CLAIM -> claim(now);
            case TYPED, TYPED_WAITING -> typed(register == DeviceRegister.TYPED);
            case POINTER_X -> input().pointerX();
            case POINTER_Y -> input().pointerY();
            case JOYSTICK_X -> input().joystick().x();
            case JOYSTICK_Y -> input().joystick().y();
            case DIAL -> input().dial(index);
            case KEY -> input().down(Choices.KEYS.get(index)) ? 1 : 0;
            case TABLET_X -> input().stylus().x();
            case TABLET_Y -> input().stylus().y();
            case TABLET_PRESSURE -> input().stylus().pressure();
            case TOUCH_X -> input().touchX(bus.limits().width(), bus.limits().height());
            case TOUCH_Y -> input().touchY(bus.limits().width(), bus.limits().height());
            case TRACKBALL_X -> input().trackballX();
            case TRACKBALL_Y -> input().trackballY();
            case BUTTON_BOX -> input().buttonBox();
            case SPACEBALL -> input().spaceball().axis(index);
            case PEN -> takeHit(now);
            case PEN_X -> hit.x();
            case PEN_Y -> hit.y();
            case BEAM_X, BEAM_Y, FIELD, HORIZONTAL_BLANKING, VERTICAL_BLANKING, FRAME -> beam(register, now);
            case WIDTH -> changing(bus.limits().width());
            case HEIGHT -> changing(bus.limits().height());
            case DEPTH -> changing(bus.limits().depth().bits());
            case DISPLAY -> bus.display().kind().ordinal();
            case VIDEO -> changing(bus.readRegister(Choices.VIDEO_REGISTERS.get(index)));
            case TABLE -> changing(bus.readTable(index));
        };
    }

    void write(DeviceRegister register, int index, int value) {
        long compare = traps.timerCompare();
        switch (register) {
            case TIMER_LOW -> traps.setTimerCompare(compare & -1L << Integer.SIZE | Integer.toUnsignedLong(value));
            case TIMER_HIGH -> traps.setTimerCompare((long) value << Integer.SIZE | compare & 0xFFFF_FFFFL);
            case INTERRUPT_ON -> bus.interrupts().enable(source(value), clock.picos());
            case INTERRUPT_OFF -> bus.interrupts().disable(new InterruptController.Source(value));
            case VIDEO -> bus.writeRegister(Choices.VIDEO_REGISTERS.get(index), value, hart.line());
            case TABLE -> {
                OperandRules.tableIndex(index, bus.limits().depth());
                bus.writeTable(index, value, hart.line());
            }
            default -> throw new Refusal("the register " + register + " can only be read");
        }
    }

    private InterruptController.Source source(int row) {
        if (row != InterruptController.Source.RETRACE.row()) {
            OperandRules.row(row, bus.limits());
        }
        return new InterruptController.Source(row);
    }

    private int claim(long now) {
        watcher.disturb();
        InterruptController interrupts = bus.interrupts();
        int source = interrupts.duePicos() <= now ? interrupts.acknowledge(now).row() : NO_INTERRUPT;
        traps.update();
        return source;
    }

    private int typed(boolean take) {
        InputReader keyboard = input();
        int character = typed == InputReader.NOTHING_TYPED ? keyboard.nextTyped() : typed;
        typed = take ? InputReader.NOTHING_TYPED : character;
        if (take && character != InputReader.NOTHING_TYPED) {
            watcher.disturb();
        }
        return character;
    }

    private int takeHit(long now) {
        bus.catchUp();
        LightPen.Hit taken = bus.input().takePenHit(now);
        if (taken == null) {
            return changing(-1);
        }
        watcher.disturb();
        hit = taken;
        return taken.segment();
    }

    private int beam(DeviceRegister register, long now) {
        ScanTiming timing = bus.timingAt(now);
        long dot = timing.dotDuring(now);
        int value =
                switch (register) {
                    case BEAM_X -> timing.column(dot);
                    case BEAM_Y -> timing.row(dot);
                    case FIELD -> timing.field(dot);
                    case HORIZONTAL_BLANKING -> timing.horizontalBlanking(dot) ? 1 : 0;
                    case VERTICAL_BLANKING -> timing.verticalBlanking(dot) ? 1 : 0;
                    default -> (int) timing.frameOf(dot);
                };
        AxisTiming across = timing.mode().across();
        boolean blankingEnds = register == DeviceRegister.HORIZONTAL_BLANKING && value == 1;
        long edge = dot - dot % across.total() + (blankingEnds ? across.blanking() : across.total());
        return register == DeviceRegister.BEAM_X ? changing(value) : steady(value, timing.timeOf(edge));
    }

    private InputReader input() {
        if (clock.picos() >= nextPoll) {
            input = bus.input().at(clock.picos());
            nextPoll = InputDevices.nextPoll(clock.picos());
        }
        watcher.polled(nextPoll);
        return input;
    }

    private int steady(int value, long untilPicos) {
        watcher.polled(untilPicos);
        return value;
    }

    /** A value that may be another at any moment. */
    private int changing(int value) {
        return steady(value, 0);
    }
}
