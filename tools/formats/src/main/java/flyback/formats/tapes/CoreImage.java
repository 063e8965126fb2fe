package flyback.formats.tapes;

import flyback.machine.display.vector.vt11.Vt11Memory;
import java.util.OptionalInt;

/**
 * A program for the PDP-11, as a loader leaves it in memory.
 *
 * @param go the address at which the CPU starts; empty if the file does not say
 */
public record CoreImage(Vt11Memory memory, OptionalInt go) {}
