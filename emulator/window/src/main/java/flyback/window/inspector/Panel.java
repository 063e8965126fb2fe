package flyback.window.inspector;

import flyback.window.widgets.Widgets;
import java.util.Locale;

/** One tab of the inspector. */
interface Panel {
    /** The label on the tab. */
    String name();

    /** Lays out the panel for one frame, and handles its input. The transport's debuggers are attached. */
    void show(Widgets ui, Transport transport);

    /** Formats in the root locale, so that numbers look the same for every user. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be the only use of its library.
    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
