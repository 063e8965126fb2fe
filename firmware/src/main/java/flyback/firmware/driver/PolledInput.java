package flyback.firmware.driver;

import flyback.graphics.Graphics;
import flyback.graphics.PenHit;
import flyback.graphics.Segment;
import flyback.hardware.Key;
import flyback.machine.cpu.InputAccess;
import flyback.machine.input.InputReader;
import flyback.machine.processor.isa.Kind;
import java.util.Optional;
import java.util.stream.IntStream;

/** The part of the driver that reads the input devices. */
abstract class PolledInput extends CommandDrawing implements Graphics {
    private final InputAccess input;

    PolledInput(InputAccess input) {
        this.input = input;
    }

    /** The segment that the light pen reports by a number, if the program has one. */
    abstract Optional<Segment> segmentNumbered(int number);

    @Override
    public boolean key(Key key) {
        return input.read().down(key);
    }

    @Override
    public int pointerX() {
        return input.read().pointerX();
    }

    @Override
    public int pointerY() {
        return input.read().pointerY();
    }

    @Override
    public Optional<PenHit> pen() {
        return Optional.ofNullable(input.readPen())
                .map(hit -> new PenHit(segmentNumbered(hit.segment()), hit.x(), hit.y()));
    }

    @Override
    public int dial(int number) {
        Kind.DIAL.check("the dial", number);
        return input.read().dial(number);
    }

    @Override
    public int joystickX() {
        return input.read().joystick().x();
    }

    @Override
    public int joystickY() {
        return input.read().joystick().y();
    }

    @Override
    public String typed() {
        InputReader keyboard = input.read();
        StringBuilder text = new StringBuilder();
        IntStream.generate(keyboard::nextTyped)
                .takeWhile(c -> c != InputReader.NOTHING_TYPED)
                .forEach(text::appendCodePoint);
        return text.toString();
    }
}
