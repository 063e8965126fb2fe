package flyback.cli;

import flyback.formats.files.BadInput;
import flyback.signal.refusal.Refusal;
import flyback.signal.xy.Extent;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A pixel of the screen, written X,Y in an option. */
record Point(int x, int y) {
    static Point parse(String text) {
        Matcher match = Pattern.compile("(\\d{1,6})\\s*,\\s*(\\d{1,6})").matcher(text.strip());
        if (!match.matches()) {
            throw new Refusal("'" + text + "' is not a place; write X,Y, such as 320,240");
        }
        return new Point(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
    }

    /** Returns this point, or throws {@link BadInput} if it is off the screen. */
    Point requireOn(Extent screen) {
        if (x >= screen.width() || y >= screen.height()) {
            throw new BadInput("flyback: " + x + "," + y + " is off the screen, which is " + screen.width() + " x "
                    + screen.height());
        }
        return this;
    }
}
