package flyback.cli;

import flyback.formats.files.BadInput;
import flyback.signal.refusal.Refusal;
import flyback.window.app.Appearance;
import picocli.CommandLine.Option;

/** The options of a command that opens the window, for showing it on a projector. */
final class AppearanceOptions {
    @Option(
            names = "--text-size",
            paramLabel = "PERCENT",
            description = "The size of the window's text, from 100 to 200 per cent. Keys: Shift+F2, Shift+F3.")
    int textPercent = Appearance.SMALLEST_TEXT;

    @Option(
            names = "--high-contrast",
            description = "Shows the window's text in bright colours on black. Key: Shift+F1.")
    boolean highContrast;

    void applyTo(Appearance appearance) {
        try {
            appearance.setTextPercent(textPercent);
        } catch (Refusal refusal) {
            throw new BadInput("flyback: --text-size: " + refusal.getMessage(), refusal);
        }
        appearance.setHighContrast(highContrast);
    }
}
