package flyback.machine.display;

import flyback.hardware.StereoEye;
import flyback.machine.diagnostics.Notices;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;

/**
 * Tells the user when a program names the eye after its picture has been shown. Naming it after the swap is right only
 * where the drawing was hidden until then. The slip is recognised by the first eye, since later each eye also comes
 * before some picture.
 */
final class LateEyeNotice {
    private final Notices notices;
    private boolean drawn;
    private boolean swappedSinceDrawing;
    private boolean named;

    LateEyeNotice(Notices notices) {
        this.notices = notices;
    }

    /** Takes an instruction that a display is about to begin. */
    void begins(Instruction instruction, Display display) {
        if (named) {
            return;
        }
        Opcode opcode = instruction.opcode();
        if (opcode == Opcode.EYE && instruction.operand(0) != StereoEye.BOTH.ordinal()) {
            named = true;
            if (swappedSinceDrawing && display.redrawsFile()) {
                tell(instruction, "random scan shows a picture as it is drawn", "name each eye before its drawing");
            } else if (swappedSinceDrawing
                    && display.hasPixels()
                    && display.limits().pages() == 1) {
                tell(instruction, "one page is shown as it is drawn", "the setting 'pages 2' hides it until the swap");
            }
        } else if (opcode == Opcode.SWAP) {
            swappedSinceDrawing = drawn;
        } else if (opcode.unit() == Opcode.Unit.DRAWING && opcode != Opcode.CLEAR && opcode != Opcode.CLEAR_TO) {
            drawn = true;
            swappedSinceDrawing = false;
        }
    }

    private void tell(Instruction instruction, String cause, String remedy) {
        notices.note(
                instruction.source(),
                cause + ", so an eye that is named after the swap does not see what was drawn before it; " + remedy);
    }
}
