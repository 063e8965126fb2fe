package flyback.instruments.debug;

import flyback.machine.controller.LinearRegister;
import flyback.machine.processor.isa.Choices;
import flyback.signal.picture.Rgb;
import flyback.signal.refusal.Names;
import org.jspecify.annotations.Nullable;

/**
 * A write to the controller, and where the beam was.
 *
 * @param target the table entry, or the register's ordinal
 * @param dot the first dot that it acted on, counted from the start of its frame
 */
public record Event(
        long time,
        Type type,
        int target,
        int value,
        long dot,
        @Nullable Cause cause) {
    /** What was written. */
    public enum Type {
        TABLE,
        REGISTER,
        FLIP,
        /** One of the registers of a linear scan. */
        LINEAR,
        /** The VGA's attribute palette, as a whole. */
        PALETTE
    }

    public String what() {
        return switch (type) {
            case TABLE -> "entry " + target + " = " + Rgb.text(value);
            case REGISTER -> Names.of(Choices.VIDEO_REGISTERS.get(target)) + " = " + value;
            case FLIP -> "page " + value + " shown";
            case LINEAR -> LinearRegister.values()[target].label() + " = " + value;
            case PALETTE -> "attribute palette";
        };
    }
}
