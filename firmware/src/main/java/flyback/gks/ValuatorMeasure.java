package flyback.gks;

import flyback.machine.drawing.geometry.Box;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.input.InputEvent;
import flyback.machine.input.InputReader;
import flyback.signal.refusal.Refusal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A valuator gives a number in a range. Enter ends a request, and in event mode every change is an event. */
final class ValuatorMeasure extends Measure<Double> {
    private static final double CLICKS_IN_RANGE = 100;

    /** The characters that the echo keeps for the number, at the right of the slider. */
    private static final int NUMBER_CHARACTERS = 9;

    private final InputAxis axis;
    private final double low;
    private final double high;
    private final InputReader state;
    private final EchoArea area;
    /** The keyboard's count of Enters when it was last followed. */
    private int enters;

    /** How far along its range it is, in clicks of a dial. It is kept from one request to the next. */
    private double clicks;

    private @Nullable Double initial;
    private int lastDial;

    ValuatorMeasure(InputAxis axis, double low, double high, InputReader state, EchoArea area) {
        Checks.positive("high - low", Checks.finite("high", high) - Checks.finite("low", low));
        this.axis = axis;
        this.low = low;
        this.high = high;
        this.state = state;
        this.area = area;
    }

    @Override
    void start() {
        enters = state.enters();
        clicks = initial == null ? clicks : clicksOf(initial);
        lastDial = isDial() ? state.dial(axis.ordinal()) : 0;
        read();
    }

    @Override
    @Nullable
    Double follow(InputMode mode) {
        double before = clicks;
        read();
        boolean entered = state.enters() != enters;
        enters = state.enters();
        return (mode == InputMode.REQUEST ? entered : clicks != before) ? value() : null;
    }

    @Override
    Double value() {
        // Rounding would otherwise give back an initial 3 as 2.9999999999999996.
        if (initial != null && clicks == clicksOf(initial)) {
            return initial;
        }
        return Math.min(high, low + (high - low) * clicks / CLICKS_IN_RANGE);
    }

    @Override
    void initial(Double value) {
        if (!isDial()) {
            throw new Refusal("only a valuator on a dial has an initial value; " + axis + " gives its own");
        }
        if (!(value >= low && value <= high)) {
            throw new Refusal("the initial value is " + value + ", and must be from " + low + " to " + high);
        }
        initial = value;
    }

    @Override
    void echo(Echo echo, EchoCanvas canvas) {
        Box box = area.box();
        double end = Math.max(box.left() + 1, box.right() - NUMBER_CHARACTERS * StrokeFont.ADVANCE);
        double middle = (box.bottom() + box.top()) / 2;
        double at = box.left() + (end - box.left()) * clicks / CLICKS_IN_RANGE;
        canvas.polyline(box.left(), middle, end, middle);
        canvas.box(at - 2, box.bottom(), at + 2, box.top());
        // Enough decimals to tell each click from the next.
        int decimals = (int) Math.max(0, Math.ceil(-Math.log10((high - low) / CLICKS_IN_RANGE)));
        canvas.text(end + StrokeFont.ADVANCE, middle, String.format(Locale.ROOT, "%." + decimals + "f", value()));
    }

    private double clicksOf(double value) {
        return (value - low) * CLICKS_IN_RANGE / (high - low);
    }

    private boolean isDial() {
        return axis.ordinal() < InputReader.DIALS;
    }

    private void read() {
        clicks = switch (axis) {
            case DIAL_0, DIAL_1, DIAL_2, DIAL_3 -> {
                int turned = state.dial(axis.ordinal()) - lastDial;
                lastDial += turned;
                yield Math.max(0, Math.min(CLICKS_IN_RANGE, clicks + turned));
            }
            case PRESSURE -> Math.max(0, state.stylus().pressure()) * CLICKS_IN_RANGE / InputEvent.Stylus.FULL_PRESSURE;
            case JOYSTICK_X -> deflected(state.joystick().x());
            case JOYSTICK_Y -> deflected(state.joystick().y());
            default -> deflected(state.spaceball().axis(axis.ordinal() - InputAxis.SPACEBALL_X.ordinal()));
        };
    }

    /** Converts a deflection from -100 to 100. */
    private static double deflected(int percent) {
        return (percent + 100) * CLICKS_IN_RANGE / 200;
    }
}
