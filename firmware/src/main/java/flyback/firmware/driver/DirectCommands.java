package flyback.firmware.driver;

import flyback.graphics.Sprite;
import flyback.hardware.Encoding;
import flyback.hardware.Flip;
import flyback.hardware.StereoEye;
import flyback.machine.cpu.InputAccess;
import flyback.machine.processor.isa.Opcode;

/**
 * The calls of {@code Graphics} that each become one other call or one instruction, and need none of the driver's
 * state.
 */
abstract class DirectCommands extends PolledInput {
    DirectCommands(InputAccess input) {
        super(input);
    }

    @Override
    public void lut(int index, int rgb) {
        send(Opcode.LUT, index, rgb);
    }

    @Override
    public void clear() {
        send(Opcode.CLEAR);
    }

    @Override
    public void clear(int value) {
        send(Opcode.CLEAR_TO, value);
    }

    @Override
    public void copy(int page, int x, int y, int width, int height, int toX, int toY) {
        send(Opcode.COPY, page, x, y, width, height, toX, toY);
    }

    @Override
    public void sprite(Sprite sprite, int x, int y) {
        sprite(sprite, x, y, Flip.NONE);
    }

    @Override
    public void format(Encoding encoding) {
        send(Opcode.FORMAT, encoding.ordinal());
    }

    @Override
    public void eye(StereoEye eye) {
        send(Opcode.EYE, eye.ordinal());
    }

    @Override
    public void waitTime(int microseconds) {
        send(Opcode.WAIT_TIME, microseconds);
    }
}
