package flyback.window;

import flyback.machine.input.Peripheral;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** Tells the user how to work the devices that the host does not have. */
final class DeviceHelp {
    private DeviceHelp() {}

    /** A sentence for each such device that a program has read. The test says which those are. */
    static List<String> of(Predicate<Peripheral> used) {
        return Arrays.stream(Peripheral.values())
                .filter(used)
                .map(device -> of(device, used.test(Peripheral.DIALS)))
                .toList();
    }

    private static String of(Peripheral device, boolean wheelIsTaken) {
        return switch (device) {
            case DIALS -> "Dials: the wheel turns dial 0; with Shift 1, with Control 2, and with both 3.";
            case TABLET ->
                "Tablet: button 1 puts the stylus down, and the wheel" + (wheelIsTaken ? " with Alt" : "")
                        + " sets its pressure.";
            case TOUCH_PANEL -> "Touch panel: button 1 puts a finger on the glass.";
            case TRACKBALL -> "Trackball: the mouse rolls it, and so do the arrows with Alt.";
            case SPACEBALL ->
                "Spaceball: drag with button 2 to twist it, with Shift as well to slide it,"
                        + " or with Control for z and the roll.";
            case BUTTON_BOX -> "Button box: hold Alt, and press 1234, QWER, ASDF or ZXCV for its four rows.";
        };
    }
}
