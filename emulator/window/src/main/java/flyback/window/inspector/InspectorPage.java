package flyback.window.inspector;

import java.util.Locale;

/** What the inspector can be asked to show: a panel, or one of a panel's views. */
public enum InspectorPage {
    /** The Tube panel's cutaway. */
    TUBE,
    /** The Tube panel's view of the place where the beams land. */
    CLOSE_UP,
    DIAGRAM,
    BEAM,
    TABLE,
    /** The Memory panel's pictures of the pages. */
    MEMORY,
    /** The Memory panel's picture of the off-screen page. */
    OFF_SCREEN,
    /** The Memory panel's grid of numbers, following the beam. */
    NUMBERS,
    /** The Memory panel's grid of numbers, following the pointer. */
    POINTER_NUMBERS,
    PROGRAM,
    /** The Scope panel, with a few lines across it. */
    SCOPE,
    /** The Scope panel, with a field across it. */
    SCOPE_FIELD,
    PIXEL,
    SET_UP;

    /** The name by which users choose it. */
    public String spelling() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
