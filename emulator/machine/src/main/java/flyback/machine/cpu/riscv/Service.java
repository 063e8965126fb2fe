package flyback.machine.cpu.riscv;

import flyback.signal.refusal.Refusal;

/**
 * What {@code ecall} asks for, by the number in a7. Arguments are in a0 and up, and so is the result. Those that Linux
 * has keep its numbers and its negative error codes. Compiled programs hold the numbers, which never change.
 */
public enum Service {
    /** A folder, which is ignored; a name; and flags. Returns a descriptor. */
    OPEN(56),
    CLOSE(57),
    /** A descriptor, the upper and lower words of an offset, the address for the new offset, and whence. */
    SEEK(62),
    READ(63),
    WRITE(64),
    EXIT(93),
    /** Stops the program, with the string in a0 as the cause. */
    FAIL(0x1000),
    /** Waits until the time in a0 and a1, in microseconds since power-on. */
    SLEEP_UNTIL(0x1001),
    /** Returns the low word of how many commands have been sent. */
    COMMANDS_SENT(0x1002),
    /** Waits until the display processor has done so many commands. Returns the result of the caller's last. */
    AWAIT_COMMANDS(0x1003),
    /** Sets the VGA's mode in a0, unless that is negative, and waits for it. Returns the mode that was last set. */
    VGA_MODE(0x1004),
    /** Plus an {@link Opcode}'s number: sends that command, and returns as {@link #COMMANDS_SENT} does. */
    COMMAND(0x1100);

    private static final Service[] ALL = values();

    private final int number;

    Service(int number) {
        this.number = number;
    }

    public int number() {
        return number;
    }

    /** Throws a {@link Refusal} if none has the number. */
    static Service of(int number) {
        for (Service each : ALL) {
            if (each.number == number || (each == COMMAND && each.number == (number & ~0xFF))) {
                return each;
            }
        }
        throw new Refusal("there is no system call " + number
                + "; a program for another system must be compiled again for Flyback");
    }
}
