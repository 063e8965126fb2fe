package flyback.gks;

import flyback.firmware.services.DriverServices;
import flyback.firmware.services.EchoPicture;
import flyback.firmware.services.InputServices;
import flyback.graphics.Graphics;
import flyback.hardware.Key;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.input.InputReader;
import flyback.machine.input.Peripheral;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/**
 * The logical input devices of GKS, in their six classes, and their event queue. {@link Gks#input} supplies it.
 *
 * <p>A method that supplies a device returns the same one whenever it is given the same arguments. Places are in the
 * world coordinates of the window and viewport that are set when the user enters them.
 */
public final class Input {
    /** How many events the queue holds. */
    private static final int QUEUE_LENGTH = 4096;

    /** In picoseconds, a little more than a refresh. A shorter wait is slept, and an older echo is drawn again. */
    private static final long REFRESH = 25 * Time.MILLISECOND;

    /** In pixels. */
    private static final int SLIDER_WIDTH = 200;

    private final Graphics graphics;
    private final DriverServices driver;
    private final InputServices services;
    private final InputReader state;
    private final InputScreen screen;
    private final Listener listener = new Listener();
    private final Map<List<?>, InputDevice<?>> devices = new HashMap<>();
    private final Map<Pointing, Cursor> cursors = new EnumMap<>(Pointing.class);

    /** The devices that are listening: those in sample or event mode, and one that is being requested. */
    private final List<InputDevice<?>> active = new ArrayList<>();

    private final Deque<InputReport> queue = new ArrayDeque<>();
    private final Trigger tab;
    private final Trigger button2;
    private @Nullable InputDevice<?> requested;
    private boolean brokenOff;
    private int lostEvents;
    private int valuators;
    private int echoColor = -1;
    private boolean echoDrawn;
    private long echoCheckedPicos;

    Input(Gks gks, Graphics graphics) {
        this.graphics = graphics;
        driver = DriverServices.of(graphics);
        services = driver.inputServices();
        state = services.devices().peek();
        screen = new InputScreen(gks, graphics);
        tab = new Trigger(() -> state.down(Key.TAB));
        button2 = new Trigger(() -> state.down(Key.BUTTON_2));
    }

    /** Returns a locator, whose value is a position in world coordinates. */
    public InputDevice<Vector2dc> locator(Pointing device) {
        return pointed("locator", device, cursor -> new LocatorMeasure(cursor, screen, this::onMenu));
    }

    /** Returns a stroke device, whose value is the positions, in world coordinates, from a press to its release. */
    public InputDevice<List<Vector2dc>> stroke(Pointing device) {
        return pointed("stroke device", device, cursor -> new StrokeMeasure(cursor, screen, this::onMenu));
    }

    /** Returns a pick device, whose value is a position and the segment that is there. */
    public InputDevice<Pick> pick(Pointing device) {
        return pointed("pick device", device, cursor -> new PickMeasure(cursor, screen, this::onMenu, services));
    }

    /** A valuator, which gives a number from low to high. Enter ends a request, and each change is an event. */
    public InputDevice<Double> valuator(InputAxis axis, double low, double high) {
        return device(List.of(axis, low, high), () -> {
            int fromTop = (valuators + 1) * InputScreen.LINE;
            EchoArea area =
                    new EchoArea(screen, SLIDER_WIDTH, InputScreen.LINE / 2, fromTop + InputScreen.LINE / 4, false);
            ValuatorMeasure measure = new ValuatorMeasure(axis, low, high, state, area);
            valuators++;
            return new InputDevice<>(this, "the valuator on " + axis, measure, null, area);
        });
    }

    /** A choice device, which gives the number of a button of the button box, from 1 to 16. */
    public InputDevice<Integer> choice() {
        return device(List.of("choice"), () -> {
            EchoArea area = new EchoArea(screen, "Button 16".length() * StrokeFont.ADVANCE, InputScreen.LINE, 0, true);
            return new InputDevice<>(
                    this, "the button box", new ChoiceMeasure(List.of(), null, state, area), null, area);
        });
    }

    /** A choice device that shows a menu, and gives the number of an item from 1. The button box chooses too. */
    public InputDevice<Integer> choice(Pointing device, String... items) {
        List<String> labels = List.of(items);
        if (labels.isEmpty()) {
            throw new Refusal("a menu needs at least one item");
        }
        return device(List.of(device, labels), () -> {
            int characters = labels.stream().mapToInt(String::length).max().orElse(0) + 4;
            EchoArea area =
                    new EchoArea(screen, characters * StrokeFont.ADVANCE, labels.size() * InputScreen.LINE, 0, true);
            Cursor cursor = cursor(device);
            return new InputDevice<>(
                    this, "the menu " + labels, new ChoiceMeasure(labels, cursor, state, area), cursor, area);
        });
    }

    /** A string device, which gives a line that is typed after a prompt. It takes what {@code Graphics.typed} would. */
    public InputDevice<String> string(String prompt) {
        return device(List.of("string", prompt), () -> {
            EchoArea area = new EchoArea(screen, Integer.MAX_VALUE, InputScreen.LINE, 0, false);
            return new InputDevice<>(
                    this, "the string device '" + prompt + "'", new StringMeasure(prompt, state, area), null, area);
        });
    }

    /** Sets the pixel value of the echoes. A raster combines it with the picture by exclusive or. */
    public Input echoColor(int value) {
        echoColor = Checks.count("value", value, 0, (1 << graphics.depth()) - 1);
        return this;
    }

    /** Waits for an event, and takes the oldest from the queue. */
    public InputReport await() {
        return awaitUntil(Time.NEVER).orElseThrow();
    }

    /**
     * Takes the oldest event from the queue, waiting for up to {@code timeout} of emulated time, which may be zero. The
     * result is empty if no event arrives.
     */
    public Optional<InputReport> await(Duration timeout) {
        if (timeout.isNegative() || timeout.toSeconds() > Time.LONGEST / Time.SECOND) {
            throw new Refusal("the timeout is " + timeout + ", and must be from 0 to 30 days");
        }
        return awaitUntil(services.catchUp() + timeout.toNanos() * Time.NANOSECOND);
    }

    /** Makes a device listen. The action is taken once it is certain that it can. */
    void activate(InputDevice<?> device, Runnable action) {
        long now = services.catchUp();
        for (InputDevice<?> other : active) {
            if (other.measure() instanceof StringMeasure && device.measure() instanceof StringMeasure) {
                throw new Refusal(other + " has the keyboard, so " + device + " cannot; put the first in request mode");
            }
        }
        action.run();
        Cursor cursor = device.cursor();
        if (cursor != null && !inUse(cursor)) {
            cursor.resume(now);
        }
        device.measure().start();
        active.add(device);
        services.attach(listener);
        // A string device takes what has been typed ahead.
        listener.changed(now);
    }

    void deactivate(InputDevice<?> device) {
        active.remove(device);
        if (active.isEmpty()) {
            services.detach(listener);
        } else {
            services.attach(listener);
        }
        services.updateEcho();
    }

    /** Returns when the device has its answer, or the user has broken off. */
    void request(InputDevice<?> device) {
        refuseInHandler("request()");
        activate(device, () -> {
            tab.reset();
            button2.reset();
            brokenOff = false;
            requested = device;
        });
        try {
            while (!device.answered() && !brokenOff) {
                graphics.waitVblank();
                follow(services.catchUp());
            }
        } finally {
            requested = null;
            deactivate(device);
        }
        // The Enter that ended the request is still in the type-ahead, and would end the next request for a string.
        while (device.measure() instanceof ValuatorMeasure && state.nextOfLine() != InputReader.NOTHING_TYPED) {
            // Each turn drops a character.
        }
    }

    /** Only a handler can call a device while the main program is requesting it. */
    void refuseDuringRequest(InputDevice<?> device) {
        if (device.equals(requested)) {
            throw new Refusal(device + " is being requested, so its mode cannot change");
        }
    }

    /** Brings the measures up to the present, and returns the time. A program that never waits still gets an echo. */
    long catchUp() {
        long now = services.catchUp();
        follow(now);
        if (now - echoCheckedPicos > REFRESH) {
            if (!echoDrawn) {
                services.updateEcho();
            }
            echoDrawn = false;
            echoCheckedPicos = now;
        }
        return now;
    }

    void enqueue(InputReport event) {
        if (queue.size() < QUEUE_LENGTH) {
            queue.addLast(event);
        } else {
            lostEvents++;
        }
    }

    void flush(InputDevice<?> device) {
        services.catchUp();
        queue.removeIf(event -> event.device().equals(device));
        lostEvents = queue.isEmpty() ? 0 : lostEvents;
    }

    private Optional<InputReport> awaitUntil(long deadline) {
        long now = catchUp();
        if (lostEvents > 0) {
            int lost = lostEvents;
            lostEvents = 0;
            throw new Refusal("the input queue has overflowed, and " + (lost == 1 ? "1 event" : lost + " events")
                    + " after the first " + QUEUE_LENGTH + (lost == 1 ? " was" : " were")
                    + " lost; call await() more often, or flush() the devices");
        }
        if (queue.isEmpty() && active.stream().noneMatch(device -> device.mode() == InputMode.EVENT)) {
            throw new Refusal(
                    "await() needs a device in event mode, and none is; call mode(InputMode.EVENT) on one first");
        }
        while (queue.isEmpty() && now < deadline) {
            refuseInHandler("await() with a timeout above zero");
            if (deadline - now > REFRESH) {
                graphics.waitVblank();
            } else {
                graphics.sleep(
                        Duration.ofNanos(Time.ceilDiv(Math.min(deadline - now, Time.MILLISECOND), Time.NANOSECOND)));
            }
            now = catchUp();
        }
        return Optional.ofNullable(queue.pollFirst());
    }

    private void refuseInHandler(String call) {
        if (driver.inHandler()) {
            throw new Refusal(call + " waits for the user, which an interrupt handler must not; use sample()");
        }
    }

    private void follow(long timePicos) {
        if (requested != null && !requested.answered()) {
            // The window works the spaceball with button 2.
            brokenOff |= tab.fired() || (button2.fired() && !state.uses(Peripheral.SPACEBALL));
        }
        for (Cursor cursor : cursors.values()) {
            if (inUse(cursor)) {
                cursor.follow(timePicos);
            }
        }
        for (InputDevice<?> device : active) {
            if (!brokenOff || !device.equals(requested)) {
                device.follow(timePicos);
            }
        }
    }

    private boolean inUse(Cursor cursor) {
        return active.stream().anyMatch(device -> cursor.equals(device.cursor()));
    }

    private boolean onMenu(Vector2dc pixel) {
        return active.stream()
                .anyMatch(device -> device.measure() instanceof ChoiceMeasure menu && menu.itemAt(pixel) > 0);
    }

    private Cursor cursor(Pointing device) {
        return cursors.computeIfAbsent(device, unused -> new Cursor(device, services.devices(), screen));
    }

    private <T> InputDevice<T> pointed(String kind, Pointing device, Function<Cursor, Measure<T>> measure) {
        return device(List.of(kind, device), () -> {
            Cursor cursor = cursor(device);
            return new InputDevice<>(this, "the " + kind + " on " + device, measure.apply(cursor), cursor, null);
        });
    }

    @SuppressWarnings("unchecked") // Each class of device has keys of its own.
    private <T> InputDevice<T> device(List<?> key, Supplier<InputDevice<T>> maker) {
        return (InputDevice<T>) devices.computeIfAbsent(key, unused -> maker.get());
    }

    /** What the driver calls. */
    private final class Listener implements InputServices.Client {
        @Override
        public void changed(long timePicos) {
            follow(timePicos);
        }

        @Override
        public boolean usesPen() {
            Cursor pen = cursors.get(Pointing.LIGHT_PEN);
            return pen != null && inUse(pen);
        }

        @Override
        public EchoPicture echo() {
            EchoCanvas canvas = new EchoCanvas();
            active.forEach(device -> device.drawEcho(canvas));
            echoDrawn = true;
            // A change of depth may have left the colour out of range.
            return canvas.picture(Math.min(echoColor, (1 << graphics.depth()) - 1));
        }
    }
}
