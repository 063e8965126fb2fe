package flyback.machine.display;

import flyback.machine.controller.VideoTap;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.processor.isa.Instruction;
import flyback.signal.xy.Stroke;

/** The test points of any kind of display. */
public interface DisplayTap extends VideoTap {
    /** The display begins an instruction, which came from a {@link Instruction#source source}. */
    void began(long timePicos, Instruction instruction, SourcePosition source);

    /** A host is about to write to memory, the table or a register, from this line of its program. */
    void busWrite(long timePicos, SourcePosition source);

    /** A host has read consecutive pixels of video memory. */
    void busRead(long timePicos, int address, int count);

    /** The beam begins a stroke. The caller reuses the object. */
    void stroke(Stroke stroke);
}
