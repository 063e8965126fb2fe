package flyback.cli;

import flyback.cli.console.Console;
import flyback.firmware.fonts.RomFonts;
import flyback.formats.files.BadInput;
import flyback.hardware.DisplayKind;
import flyback.instruments.debug.Listing;
import flyback.instruments.view.Viewer;
import flyback.machine.drawing.Fonts;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Size;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramListing;
import flyback.toolchain.program.Reloader;
import flyback.toolchain.run.Deadline;
import flyback.toolchain.run.Failure;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunLength;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.settings.Settings;
import flyback.window.Session;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the window runs: one program at a time, until it is saved, restarted or changed for another. */
final class Playlist implements Session, AutoCloseable {
    /** The window sets how finely strokes are kept once it knows its size. */
    private static final Size UNTIL_OPEN = new Size(640, 480);

    private final BiFunction<Program, Settings, RunGroup> starter;
    private final ViewOptions view;
    private final Settings options;
    private final Console console;
    private final CaptureFolder captures;
    private final List<Exhibit> gallery = Gallery.entries().stream()
            .map(entry -> new Exhibit(entry.name(), entry.summary(), entry.advice()))
            .toList();
    private Switches switches = Switches.NONE;
    private OptionalInt exhibit = OptionalInt.empty();
    private RunGroup group;
    private List<Viewer> viewers;
    private Listing listing;
    private @Nullable Reloader reloader;
    private @Nullable Failure failure;
    private @Nullable String refusal;
    private @Nullable RunLength length;
    private @Nullable Deadline deadline;

    Playlist(Program program, Settings options, BiFunction<Program, Settings, RunGroup> starter, ViewOptions view) {
        this.options = options;
        this.starter = starter;
        this.view = view;
        group = starter.apply(program, options);
        console = group.console();
        captures = new CaptureFolder(console);
        viewers = connect(group, Settings.NONE);
        listing = new ProgramListing(program);
    }

    static Playlist ofGallery(Console console) {
        Playlist playlist = new Playlist(
                Gallery.entries().get(0).load(),
                Settings.NONE,
                (program, options) -> new RunGroup(program, options, RunPolicy.WINDOW, console),
                new ViewOptions());
        playlist.exhibit = OptionalInt.of(0);
        return playlist;
    }

    Run first() {
        return group.first();
    }

    /** Restarts the program whenever its file is saved. */
    void watch(ProgramArgument source) {
        stopWatching();
        reloader = source.file()
                .map(file -> Reloader.watch(file, first().program(), () -> source.load(console)))
                .orElse(null);
    }

    void endAfter(RunLength wanted) {
        length = wanted;
        deadline = new Deadline(wanted, first());
    }

    boolean failed() {
        return failure != null;
    }

    @Override
    public String title() {
        String title = "Flyback: " + first().program().name();
        if (error().isPresent()) {
            return title + " - " + error().get().lines().findFirst().orElse("");
        }
        if (viewers.size() == 1 && first().settings().display() != DisplayKind.RASTER) {
            title += " - " + viewers.get(0).caption().get(0);
        }
        return exhibit.isEmpty() ? title : title + " (" + (exhibit.getAsInt() + 1) + " of " + gallery.size() + ")";
    }

    @Override
    public List<Viewer> viewers() {
        return viewers;
    }

    @Override
    public Listing listing() {
        return listing;
    }

    @Override
    public Fonts fonts() {
        return RomFonts.FONTS;
    }

    @Override
    public void advance(int index, long time) {
        try {
            group.runs().get(index).advance(time);
        } catch (BadInput onThePipe) {
            failure = new Failure(String.valueOf(onThePipe.getMessage()), onThePipe);
            console.report(failure);
        }
        Optional<Failure> found = group.listen();
        if (failure == null && found.isPresent()) {
            failure = found.get();
            console.report(failure);
        }
    }

    @Override
    public void poll() {
        Reloader.Outcome outcome = reloader == null ? null : reloader.take().orElse(null);
        if (outcome instanceof Reloader.Loaded loaded) {
            start(loaded::program, switches);
        } else if (outcome instanceof Reloader.Refused refused) {
            refuse(refused.message());
        }
    }

    @Override
    public boolean over() {
        return deadline != null && deadline.passed();
    }

    @Override
    public Optional<String> error() {
        return Optional.ofNullable(refusal != null ? refusal : failure != null ? failure.message() : null);
    }

    @Override
    public Optional<String> notice() {
        return group.recentNotice();
    }

    @Override
    public void restart() {
        start(first()::program, switches);
    }

    @Override
    public void open(Path file) {
        ProgramArgument source = ProgramArgument.naming(file);
        if (start(() -> source.load(console), Switches.NONE)) {
            exhibit = OptionalInt.empty();
            watch(source);
        }
    }

    @Override
    public List<Exhibit> gallery() {
        return gallery;
    }

    @Override
    public OptionalInt exhibit() {
        return exhibit;
    }

    @Override
    public void browse(int index) {
        if (start(Gallery.entries().get(index)::load, Switches.NONE)) {
            stopWatching();
        }
        exhibit = OptionalInt.of(index);
    }

    @Override
    public List<Selector> selectors() {
        return switches.selectors(group, viewers.get(0));
    }

    @Override
    public void select(String name, String choice) {
        Switches changed =
                switches.with(name, choice, first().program().settings().overriddenBy(options));
        // A storage tube's picture would go with the tube.
        if (!changed.machine().equals(switches.machine())
                || group.runs().stream().anyMatch(run -> run.settings().display() == DisplayKind.STORAGE)) {
            start(first()::program, changed);
        } else {
            switches = changed;
            viewers = connect(group, changed.tube());
        }
    }

    @Override
    public void print(List<String> lines) {
        lines.forEach(console.out()::println);
        console.out().flush();
    }

    @Override
    public String save(Picture picture) {
        return captures.save(first().program().name(), picture);
    }

    @Override
    public Optional<Recorder> record() {
        return captures.record(first().program().name());
    }

    @Override
    public void close() {
        stopWatching();
        group.close();
    }

    /** Changes over, or if that cannot be done, says why and leaves the old program running. */
    private boolean start(Supplier<Program> loader, Switches wanted) {
        RunGroup next = null;
        try {
            Program program = loader.get();
            next = starter.apply(program, options.overriddenBy(wanted.machine()));
            viewers = connect(next, wanted.tube());
            listing = new ProgramListing(program);
        } catch (BadInput refused) {
            if (next != null) {
                next.close();
            }
            refuse(String.valueOf(refused.getMessage()));
            return false;
        }
        group.close();
        group = next;
        switches = wanted;
        failure = null;
        refusal = null;
        deadline = length == null ? null : new Deadline(length, first());
        return true;
    }

    private List<Viewer> connect(RunGroup running, Settings tube) {
        return running.runs().stream()
                .map(run -> view.viewing(run, UNTIL_OPEN, 0).connect(run, tube))
                .toList();
    }

    private void refuse(String message) {
        if (!message.equals(refusal)) {
            refusal = message;
            console.report(new Failure(message, null));
        }
    }

    private void stopWatching() {
        if (reloader != null) {
            reloader.close();
            reloader = null;
        }
    }
}
