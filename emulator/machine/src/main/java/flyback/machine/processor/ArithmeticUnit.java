package flyback.machine.processor;

import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.picture.Rgb;
import flyback.signal.refusal.Refusal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** The processor's arithmetic, its sine table and its random numbers. All of it is exact and the same on any host. */
final class ArithmeticUnit {
    private static final int FRACTION_BITS = 30;
    private static final int[] SINES = IntStream.range(0, 360)
            .map(degrees -> (int) Math.round(StrictMath.sin(StrictMath.toRadians(degrees)) * (1 << FRACTION_BITS)))
            .toArray();

    private final int[] registers;

    /** The platform specifies this generator's algorithm, so its numbers never change. */
    private final Random random = new Random(0);

    ArithmeticUnit(int[] registers) {
        this.registers = registers;
    }

    void reset() {
        Arrays.fill(registers, 0);
        random.setSeed(0);
    }

    void execute(Instruction instruction) {
        if (instruction.opcode() == Opcode.SEED) {
            random.setSeed(instruction.operand(0));
            return;
        }
        int target = instruction.operand(0);
        int old = registers[target];
        int value = instruction.operand(1);
        registers[target] = switch (instruction.opcode()) {
            case SET -> value;
            case ADD -> old + value;
            case SUB -> old - value;
            case MUL -> old * value;
            case DIV -> old / divisor(value);
            case MOD -> Math.floorMod(old, divisor(value));
            case AND -> old & value;
            case OR -> old | value;
            case XOR -> old ^ value;
            case SHL -> old << value;
            case SHR -> old >>> value;
            case SAR -> old >> value;
            case MIN -> Math.min(old, value);
            case MAX -> Math.max(old, value);
            case NEG -> -old;
            case NOT -> ~old;
            case ABS -> Math.abs(old);
            case SIN -> sine(value, instruction.operand(2));
            case COS -> sine(value + 90L, instruction.operand(2));
            case RANDOM -> randomBelow(value);
            case RGB -> Rgb.of(level(value), level(instruction.operand(2)), level(instruction.operand(3)));
            default -> throw new AssertionError(instruction.opcode());
        };
    }

    private int randomBelow(int bound) {
        if (bound < 1) {
            throw new Refusal("N is " + bound + ", and must be 1 or more");
        }
        // The high bits, because this generator's low ones repeat soon.
        return (int) (Integer.toUnsignedLong(random.nextInt()) * bound >> Integer.SIZE);
    }

    /** Halves round away from zero, so that opposite angles give opposite results. */
    private static int sine(long degrees, int radius) {
        long product = (long) SINES[Math.floorMod(degrees, 360)] * radius;
        return (int) (Long.signum(product) * ((Math.abs(product) + (1 << (FRACTION_BITS - 1))) >> FRACTION_BITS));
    }

    private static int level(int value) {
        return Math.max(0, Math.min(255, value));
    }

    private static int divisor(int value) {
        if (value == 0) {
            throw new Refusal("division by zero");
        }
        return value;
    }
}
