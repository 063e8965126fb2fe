package flyback.window;

import flyback.instruments.view.Caption;
import flyback.instruments.view.Viewer;
import flyback.machine.drawing.Fonts;
import flyback.window.app.Appearance;
import flyback.window.app.CaptureStore;
import flyback.window.app.Catalogue;
import flyback.window.app.FaceMarks;
import flyback.window.app.GalleryBrowser;
import flyback.window.app.LoadedProgram;
import flyback.window.app.ProgramError;
import flyback.window.app.ProgramRunner;
import flyback.window.app.SetupMenu;
import flyback.window.app.TextOutput;
import flyback.window.lesson.Course;
import flyback.window.lesson.LessonPlayer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The state of the application behind one window: the running program, the place in the gallery and the set-up. It
 * makes no OpenGL calls. Call it from the main thread only.
 */
public final class Session implements AutoCloseable {
    /**
     * What the window needs from the application that opens it.
     *
     * @param fonts for the window's own text
     */
    public record Services(Catalogue catalogue, TextOutput output, CaptureStore captures, Fonts fonts) {}

    /** A course, and the place in it at which the window opens. */
    record Teaching(Course course, LessonPlayer.Position first) {}

    private final Services services;
    private final ProgramRunner runner;
    private final GalleryBrowser gallery;
    private final SetupMenu setupMenu;
    private final FaceMarks marks;
    private final Appearance appearance = new Appearance();

    private Optional<Teaching> teaching = Optional.empty();

    private Session(LoadedProgram first, OptionalInt galleryPosition, Services services) throws ProgramError {
        this.services = services;
        runner = new ProgramRunner(first, services.output());
        marks = new FaceMarks(runner::programName);
        gallery = new GalleryBrowser(services.catalogue().gallery(), runner, galleryPosition);
        setupMenu = new SetupMenu(runner, services.catalogue().phosphors());
    }

    /** Starts a program that the user has named. */
    public static Session ofProgram(LoadedProgram program, Services services) throws ProgramError {
        return new Session(program, OptionalInt.empty(), services);
    }

    /** Starts the first program of the gallery. */
    public static Session ofGallery(Services services) throws ProgramError {
        return new Session(services.catalogue().gallery().get(0).source().load(), OptionalInt.of(0), services);
    }

    public ProgramRunner runner() {
        return runner;
    }

    public GalleryBrowser gallery() {
        return gallery;
    }

    public SetupMenu setupMenu() {
        return setupMenu;
    }

    /** Each monitor, in reading order; several may share a machine. Never empty. */
    public List<Viewer> viewers() {
        return runner.viewers();
    }

    public FaceMarks marks() {
        return marks;
    }

    public Appearance appearance() {
        return appearance;
    }

    public Fonts fonts() {
        return services.fonts();
    }

    /** Runs a file in place of the running program, and leaves the gallery if it starts. */
    public void open(Path file) {
        if (runner.open(services.catalogue().files().apply(file))) {
            gallery.leave();
        }
    }

    /** Has the window give a course in place of the running program. Call it before the window opens. */
    public void teach(Course course, LessonPlayer.Position first) {
        teaching = Optional.of(new Teaching(course, first));
        gallery.leave();
    }

    Optional<Teaching> teaching() {
        return teaching;
    }

    @Override
    public void close() {
        runner.close();
    }

    public TextOutput output() {
        return services.output();
    }

    CaptureStore captures() {
        return services.captures();
    }

    /** The program's name, followed by the first line of any error or else by what is being shown. */
    String title() {
        String title = "Flyback: " + runner.programName();
        Optional<String> error = runner.error();
        if (error.isPresent()) {
            return title + " - " + error.get().lines().findFirst().orElse("");
        }
        if (viewers().size() == 1
                && viewers()
                        .get(0)
                        .machine()
                        .filter(machine -> !machine.display().hasPixels())
                        .isPresent()) {
            title += " - " + Caption.of(viewers().get(0)).heading();
        }
        OptionalInt position = gallery.position();
        return position.isEmpty()
                ? title
                : title + " (" + (position.getAsInt() + 1) + " of "
                        + gallery.entries().size() + ")";
    }
}
