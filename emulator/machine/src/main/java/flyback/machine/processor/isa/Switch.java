package flyback.machine.processor.isa;

/** An operand that is {@code off} or {@code on}. */
public enum Switch {
    OFF,
    ON
}
