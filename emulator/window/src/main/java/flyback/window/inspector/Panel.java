package flyback.window.inspector;

import flyback.window.widgets.Widgets;
import java.util.Locale;

/** One tab of the inspector. */
interface Panel {
    String name();

    void show(Widgets ui, Transport transport);

    /** The same in every locale. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be the only use of its library.
    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
