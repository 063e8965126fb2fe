package flyback.toolchain.program;

import flyback.formats.files.BadInput;
import flyback.formats.files.ByteStream;
import flyback.formats.files.Feed;
import flyback.formats.signals.wav.WavSignal;
import flyback.hardware.DisplayKind;
import flyback.signal.refusal.Refusal;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.util.function.Function;

/** Makes programs of the signals that come from outside. Each start of one reads its input from the beginning. */
final class OutsidePrograms {
    private OutsidePrograms() {}

    static Program wav(String name, Feed feed) {
        Settings oscilloscope = Settings.NONE.with(Setting.MONITOR, "oscilloscope");
        return new Program.Outside(
                name,
                DisplayKind.VECTOR,
                (settings, live) -> open(
                        feed.stream(name, live), in -> new Program.Outside.Opened(new WavSignal(in), oscilloscope)));
    }

    /** Closes the stream if its reader refuses it. */
    private static Program.Outside.Opened open(ByteStream in, Function<ByteStream, Program.Outside.Opened> reader) {
        try {
            return reader.apply(in);
        } catch (BadInput | Refusal refused) {
            in.close();
            throw refused;
        }
    }
}
