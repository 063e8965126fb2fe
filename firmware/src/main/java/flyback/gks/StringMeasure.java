package flyback.gks;

import flyback.machine.drawing.geometry.Box;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.input.InputReader;
import org.jspecify.annotations.Nullable;

/** A string device gives a line of text. Backspace takes a character off it, and Enter is the trigger. */
final class StringMeasure extends Measure<String> {
    /** In characters; any more are lost. */
    private static final int LONGEST = 4096;

    private final String prompt;
    private final InputReader state;
    private final EchoArea area;
    private final StringBuilder text = new StringBuilder();
    private String initial = "";

    StringMeasure(String prompt, InputReader state, EchoArea area) {
        this.prompt = prompt;
        this.state = state;
        this.area = area;
    }

    @Override
    void start() {
        text.replace(0, text.length(), initial);
    }

    @Override
    @Nullable
    String follow(InputMode mode) {
        for (int c = state.nextOfLine(); c != InputReader.NOTHING_TYPED; c = state.nextOfLine()) {
            if (c == '\n' && mode != InputMode.SAMPLE) {
                String line = value();
                start();
                return line;
            } else if (c == '\b' && text.length() > 0) {
                text.setLength(text.offsetByCodePoints(text.length(), -1));
            } else if (!Character.isISOControl(c) && text.length() < LONGEST) {
                text.appendCodePoint(c);
            }
        }
        return null;
    }

    @Override
    String value() {
        return text.toString();
    }

    @Override
    void initial(String value) {
        Checks.count("the length of the initial value", value.length(), 0, LONGEST);
        initial = value;
    }

    /** A line that is too long for the area shows its end. */
    @Override
    void echo(Echo echo, EchoCanvas canvas) {
        Box box = area.box();
        int[] line = (prompt + text + "_").codePoints().toArray();
        int shown = (int) Math.min(line.length, Math.max(1, (box.right() - box.left()) / StrokeFont.ADVANCE));
        canvas.text(box.left(), (box.bottom() + box.top()) / 2, new String(line, line.length - shown, shown));
    }
}
