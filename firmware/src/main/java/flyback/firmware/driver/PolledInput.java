package flyback.firmware.driver;

import flyback.graphics.Graphics;
import flyback.graphics.PenHit;
import flyback.graphics.Segment;
import flyback.graphics.Spaceball;
import flyback.graphics.Stylus;
import flyback.graphics.Touch;
import flyback.hardware.Key;
import flyback.machine.cpu.InputAccess;
import flyback.machine.input.InputEvent;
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
    public int pointerHead() {
        return input.read().pointerHead();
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
    public Optional<Stylus> tablet() {
        InputEvent.Stylus stylus = input.read().stylus();
        double steps = InputEvent.Stylus.STEPS;
        return stylus.near()
                ? Optional.of(new Stylus(stylus.x() / steps, stylus.y() / steps, stylus.pressure()))
                : Optional.empty();
    }

    @Override
    public Optional<Touch> touch() {
        int width = width();
        int height = height();
        InputReader devices = input.read();
        int x = devices.touchX(width, height);
        return x == InputReader.NOT_TOUCHED
                ? Optional.empty()
                : Optional.of(new Touch(x, devices.touchY(width, height)));
    }

    @Override
    public int trackballX() {
        return input.read().trackballX();
    }

    @Override
    public int trackballY() {
        return input.read().trackballY();
    }

    @Override
    public Spaceball spaceball() {
        InputEvent.Spaceball force = input.read().spaceball();
        return new Spaceball(force.x(), force.y(), force.z(), force.pitch(), force.yaw(), force.roll());
    }

    @Override
    public int buttonBox() {
        return input.read().buttonBox();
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
