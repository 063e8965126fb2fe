package flyback.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import flyback.cli.console.Console;
import flyback.formats.files.BadInput;
import flyback.formats.files.ByteStream;
import flyback.formats.files.Feed;
import flyback.formats.files.FileFormat;
import flyback.formats.files.InputFiles;
import flyback.formats.files.TextFile;
import flyback.formats.signals.circuit.CircuitSignal;
import flyback.formats.signals.vcd.WireList;
import flyback.machine.controller.AxisTiming;
import flyback.machine.controller.VideoBoard;
import flyback.machine.controller.VideoMode;
import flyback.machine.controller.VideoModes;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import flyback.toolchain.program.ProgramKind;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.SettingValues;
import flyback.toolchain.settings.Settings;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyback modes}. */
@Command(
        name = "modes",
        description = "Prints the timing, frame-buffer size and memory bandwidth of video modes.",
        abbreviateSynopsis = true)
final class ModesCommand implements Runnable {
    private static final double MILLION = 1e6;

    private final Console console;

    @Parameters(
            paramLabel = "MODE",
            description = "A name, an X11 modeline, a .vcd file to measure, or - to read either from standard input."
                    + " Default: all the named modes.")
    List<String> words = new ArrayList<>();

    @Option(names = "--json", description = "Prints JSON: an object for one mode, or an array of all.")
    boolean json;

    @Option(names = "--depth", paramLabel = "BITS", description = "Bits a pixel. Default: 8.")
    String depth = "8";

    @Option(
            names = "--memory-cycle",
            paramLabel = "TIME",
            description = "The time of one memory access. Default: 20ns.")
    String memoryCycle = "20ns";

    @Option(
            names = "--fetch",
            paramLabel = "PIXELS",
            description = "Pixels read at a time. Default: 8, or more if the mode needs it.")
    @Nullable
    String fetch;

    @Option(
            names = "--wires",
            paramLabel = "ROLE=NAME,...",
            description = "Which wires of a VCD carry sync and colour. Default: found by their names.")
    @Nullable
    String wires;

    /** The wires of the dump that has been measured, by role; empty for any other mode. */
    private Map<String, String> measuredWires = Map.of();

    ModesCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        List<VideoBoard> boards = words.isEmpty()
                ? VideoModes.ALL.stream().map(mode -> board(mode.name())).toList()
                : List.of(board(modeText()));
        if (json) {
            boards.forEach(board -> VideoModes.halfLineNotice(board.mode()).ifPresent(console::note));
            JsonArray all = new JsonArray();
            boards.forEach(board -> all.add(json(board)));
            console.out()
                    .println(new GsonBuilder().setPrettyPrinting().create().toJson(words.isEmpty() ? all : all.get(0)));
        } else if (words.isEmpty()) {
            printTable(boards);
        } else {
            printDetails(boards.get(0));
        }
    }

    private String modeText() {
        String text = String.join(" ", words);
        if (text.equals("-")) {
            Feed feed = console.feed();
            ProgramKind.requireInput(Feed.STANDARD_INPUT, feed);
            return isDump(feed)
                    ? measure(Feed.STANDARD_INPUT, feed)
                    : TextFile.decode(Feed.STANDARD_INPUT, feed.all()).text();
        }
        try {
            boolean isFile = InputFiles.extension(text).equals("vcd")
                    || (text.contains("/") && Files.exists(SettingValues.path(text)));
            return isFile ? measure(text, Feed.open(SettingValues.path(text))) : text;
        } catch (Refusal refusal) {
            throw new BadInput("flyback: " + refusal.getMessage(), refusal);
        }
    }

    private static boolean isDump(Feed feed) {
        return FileFormat.of(feed.head(FileFormat.HEAD_BYTES, FileFormat.HEAD_BYTES))
                .equals(Optional.of(FileFormat.VCD));
    }

    /** Returns the modeline of the circuit in a dump. */
    private String measure(String name, Feed feed) {
        ProgramKind.requireInput(name, feed);
        try (ByteStream in = feed.stream(name, false)) {
            CircuitSignal circuit =
                    new CircuitSignal(in, wires == null ? WireList.NONE : WireList.parse(wires), Optional.empty());
            circuit.requireMeasuredFrame();
            circuit.readNotices(notice -> console.err().println(name + ": note: " + notice));
            measuredWires = circuit.wireNames();
            return circuit.mode().name() + " " + VideoModes.modeline(circuit.mode());
        } catch (Refusal refusal) {
            throw new BadInput(name + ": " + refusal.getMessage(), refusal);
        }
    }

    private VideoBoard board(String mode) {
        try {
            Settings settings = Settings.NONE
                    .with(Setting.MODE, mode)
                    .with(Setting.DEPTH, depth)
                    .with(Setting.MEMORY_CYCLE, memoryCycle);
            return (fetch == null ? settings : settings.with(Setting.FETCH, fetch)).board();
        } catch (Refusal refusal) {
            throw new BadInput("flyback: " + refusal.getMessage(), refusal);
        }
    }

    private void printTable(List<VideoBoard> boards) {
        print(
                "%-6s %11s %9s %9s %9s %11s %10s  %s",
                "mode", "pixels", "dots MHz", "line kHz", "field Hz", "page bytes", "peak MB/s", "scan");
        for (VideoBoard board : boards) {
            VideoMode mode = board.mode();
            print(
                    "%-6s %4d x %-4d %9.3f %9.3f %9.3f %11d %10.1f  %s",
                    mode.name(),
                    mode.width(),
                    mode.height(),
                    mode.dotHertz() / MILLION,
                    mode.lineHertz() / 1000,
                    mode.fieldHertz(),
                    board.layout().pageBytes(),
                    peakBytesPerSecond(board) / MILLION,
                    scan(mode));
        }
    }

    private void printDetails(VideoBoard board) {
        VideoMode mode = board.mode();
        print("%s: %d x %d, %s", mode.name(), mode.width(), mode.height(), scan(mode));
        print("dot clock     %.3f MHz", mode.dotHertz() / MILLION);
        print("line rate     %.3f kHz", mode.lineHertz() / 1000);
        print("field rate    %.3f Hz", mode.fieldHertz());
        print("frame rate    %.3f Hz", mode.fieldHertz() / mode.fields());
        print("pixel shape   %.3f as wide as it is tall, on a 4:3 face", pixelAspect(mode));
        print("%n%-8s %9s %12s %9s %11s %9s", "", "visible", "front porch", "sync", "back porch", "total");
        printAxis("dots", mode.across(), 1.0 / mode.dotHertz());
        printAxis("lines", mode.down(), 1 / mode.lineHertz());
        print("%nframe buffer  %d bytes a page at %s", board.layout().pageBytes(), board.depth());
        print(
                "bandwidth     %.1f MB/s during a line, %.1f MB/s on average",
                peakBytesPerSecond(board) / MILLION, meanBytesPerSecond(board) / MILLION);
        print(
                "fetch         %d pixels every %s; a memory cycle takes %s",
                board.fetchGroup(),
                time(board.fetchGroup() / mode.pixelHertz()),
                Time.format(board.chips().cyclePicos()));
        if (!measuredWires.isEmpty()) {
            print("%nmodeline      %s", VideoModes.modeline(mode));
            measuredWires.forEach((role, wire) -> print("%-13s %s", role, wire));
        }
        VideoModes.halfLineNotice(mode).ifPresent(notice -> print("%nnote: %s", notice));
    }

    private void printAxis(String unit, AxisTiming axis, double secondsEach) {
        print(
                "%-8s %9d %12d %9d %11d %9d  %s sync",
                unit,
                axis.visible(),
                axis.frontPorch(),
                axis.syncWidth(),
                axis.backPorch(),
                axis.total(),
                axis.positiveSync() ? "positive" : "negative");
        print(
                "%-8s %9s %12s %9s %11s %9s",
                "",
                time(axis.visible() * secondsEach),
                time(axis.frontPorch() * secondsEach),
                time(axis.syncWidth() * secondsEach),
                time(axis.backPorch() * secondsEach),
                time(axis.total() * secondsEach));
    }

    private static JsonObject json(VideoBoard board) {
        VideoMode mode = board.mode();
        JsonObject json = new JsonObject();
        json.addProperty("name", mode.name());
        json.addProperty("width", mode.width());
        json.addProperty("height", mode.height());
        json.addProperty("h_total", mode.across().total());
        json.addProperty("v_total", mode.down().total());
        json.addProperty("dot_clock_mhz", mode.dotHertz() / MILLION);
        json.addProperty("line_khz", mode.lineHertz() / 1000);
        json.addProperty("field_hz", mode.fieldHertz());
        json.addProperty("interlaced", mode.interlaced());
        json.addProperty("double_scan", mode.scansPerRow() == 2);
        json.addProperty("scans_per_row", mode.scansPerRow());
        json.addProperty("pixel_aspect", pixelAspect(mode));
        json.addProperty("depth", board.depth().bits());
        json.addProperty("frame_buffer_bytes", board.layout().pageBytes());
        json.addProperty("peak_bytes_per_second", Math.round(peakBytesPerSecond(board)));
        json.addProperty("mean_bytes_per_second", Math.round(meanBytesPerSecond(board)));
        json.addProperty("fetch_pixels", board.fetchGroup());
        return json;
    }

    private static double peakBytesPerSecond(VideoBoard board) {
        return board.mode().pixelHertz() * board.depth().bits() / Byte.SIZE;
    }

    private static double meanBytesPerSecond(VideoBoard board) {
        VideoMode mode = board.mode();
        return peakBytesPerSecond(board) * mode.across().visible() * mode.down().visible() / mode.frameDots();
    }

    private static double pixelAspect(VideoMode mode) {
        return 4.0 * mode.height() / (3.0 * mode.width());
    }

    private static String scan(VideoMode mode) {
        int scans = mode.scansPerRow();
        return (mode.interlaced() ? "interlaced" : "progressive")
                + (scans == 1 ? "" : scans == 2 ? ", double scan" : ", each row scanned " + scans + " times");
    }

    private static String time(double seconds) {
        return Time.format(Math.round(seconds * Time.SECOND));
    }

    private void print(String format, Object... values) {
        console.out().println(String.format(Locale.ROOT, format, values));
    }
}
