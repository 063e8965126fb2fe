package flyback.toolchain.program;

import flyback.formats.files.BadInput;
import flyback.formats.files.ByteStream;
import flyback.formats.files.Feed;
import flyback.formats.signals.circuit.CircuitSignal;
import flyback.formats.signals.s16.SampledComposite;
import flyback.formats.signals.s16.StandardGuess;
import flyback.formats.signals.vcd.WireList;
import flyback.formats.signals.wav.WavSignal;
import flyback.hardware.DisplayKind;
import flyback.machine.controller.VideoModes;
import flyback.signal.composite.Cable;
import flyback.signal.composite.TvStandard;
import flyback.signal.refusal.Refusal;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;

/** Makes programs of the signals that come from outside. Each start of one reads its input from the beginning. */
final class OutsidePrograms {
    private OutsidePrograms() {}

    /** An empty standard is guessed from the first lines. */
    static Program composite(String name, Feed feed, Optional<TvStandard> given) {
        Settings television = Settings.NONE.with(Setting.MONITOR, "tv").with(Setting.CABLE, "composite");
        return new Program.Outside(name, DisplayKind.RASTER, (settings, live) -> {
            if (!List.of(Cable.COMPOSITE, Cable.RF)
                    .containsAll(settings.get(Setting.CABLE).orElse(List.of()))) {
                throw new Refusal("these samples are composite already, so the cable must be composite or rf");
            }
            OptionalLong hertz =
                    settings.get(Setting.RATE).map(OptionalLong::of).orElse(OptionalLong.empty());
            TvStandard standard = given.orElseGet(() -> guessStandard(feed, hertz));
            return open(
                    feed.stream(name, live),
                    in -> new Program.Outside.Opened(
                            new SampledComposite(in, standard, hertz.orElse(standard.sampleHertz())), television));
        });
    }

    private static TvStandard guessStandard(Feed feed, OptionalLong hertz) {
        byte[] head = feed.head(StandardGuess.HEAD_BYTES, StandardGuess.HEAD_BYTES);
        return StandardGuess.of(head, hertz)
                .orElseThrow(() -> new Refusal((Arrays.equals(head, new byte[head.length])
                                ? "it is silent: its first " + head.length / 2 + " samples are all 0"
                                : "its first lines are not clearly NTSC's or PAL's at "
                                        + (hertz.isPresent()
                                                ? hertz.getAsLong() + " samples a second"
                                                : "the default rate"))
                        + "; give --as ntsc or --as pal, and --rate HZ unless it is four times the subcarrier"));
    }

    static Program wav(String name, Feed feed) {
        Settings oscilloscope = Settings.NONE.with(Setting.MONITOR, "oscilloscope");
        return new Program.Outside(
                name,
                DisplayKind.VECTOR,
                (settings, live) -> open(
                        feed.stream(name, live), in -> new Program.Outside.Opened(new WavSignal(in), oscilloscope)));
    }

    static Program vcd(String name, Feed feed) {
        return new Program.Outside(
                name,
                DisplayKind.RASTER,
                (settings, live) -> open(feed.stream(name, live), in -> {
                    CircuitSignal signal = new CircuitSignal(
                            in, settings.get(Setting.WIRES).orElse(WireList.NONE), settings.get(Setting.MODE));
                    // The mode chooses the monitor. No memory has to keep up with it, so none must be found too slow.
                    return new Program.Outside.Opened(
                            signal,
                            Settings.NONE
                                    .with(Setting.MODE, VideoModes.modeline(signal.mode()))
                                    .with(Setting.MEMORY_CYCLE, "1ns"));
                }));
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
