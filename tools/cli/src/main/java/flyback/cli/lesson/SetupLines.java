package flyback.cli.lesson;

import flyback.formats.files.Line;
import flyback.instruments.debug.Breakpoints;
import flyback.instruments.debug.Step;
import flyback.monitor.optics.Framing;
import flyback.signal.refusal.Names;
import flyback.signal.time.Time;
import flyback.toolchain.settings.Setting;
import flyback.window.app.FaceMarks;
import flyback.window.inspector.InspectorPage;
import flyback.window.lesson.LessonStep;
import flyback.window.lesson.StepProgram;
import flyback.window.lesson.StepView;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gathers the lines that set a step up. A later line overrides an earlier one of its kind. */
final class SetupLines {
    static final List<String> KEYWORDS = List.of(
            "program",
            "set",
            "exposure",
            "pen",
            "start",
            "pause",
            "speed",
            "zoom",
            "panel",
            "inspect",
            "show",
            "ask",
            "probe");

    /** The latest start. It is an estimate of how long a class will wait for the clock to get there. */
    private static final long LATEST_START_PICOS = 60 * Time.SECOND;

    /** The slowest speed that the window's controls reach. */
    private static final double SLOWEST = 1e-8;

    private static final int MOST_ASKED = 2;
    private static final int MOST_PIXELS = 99_999;

    private final Consumer<String> programCheck;
    private final Map<String, String> settings = new TreeMap<>();
    private String program = "";
    private OptionalLong exposurePicos = OptionalLong.empty();
    private Optional<Breakpoints.Position> pen = Optional.empty();
    private OptionalLong startPicos = OptionalLong.empty();
    private boolean paused;
    private Optional<Step> take = Optional.empty();
    private double speed = 1;
    private float zoom = 1;
    private Optional<Breakpoints.Position> lookAt = Optional.empty();
    private Optional<InspectorPage> page = Optional.empty();
    private int focus;
    private Set<FaceMarks.Switch> marks = Set.of();
    private List<Breakpoints.Position> asked = List.of();
    private Optional<Breakpoints.Position> probe = Optional.empty();

    /** The check throws a {@link Refusal} for a name that is no program's. */
    SetupLines(Consumer<String> programCheck) {
        this.programCheck = programCheck;
    }

    /** Reads a line that begins with one of {@link #KEYWORDS}. Throws {@link BadInput} if it will not do. */
    void read(Line line) {
        switch (line.keyword()) {
            case "program" -> program = line.parse(1, "the program", first -> programNamed(line.rest(1)));
            case "set" -> readSetting(line);
            case "exposure" ->
                exposurePicos = isOff(line) ? OptionalLong.empty() : OptionalLong.of(time(line, 1, Time.SECOND));
            case "pen" -> pen = Optional.of(pixels(line, 1, 1).get(0));
            case "start" ->
                startPicos = OptionalLong.of(line.rest(1).equals("0") ? 0 : time(line, 0, LATEST_START_PICOS));
            case "pause" -> readPause(line);
            case "speed" -> speed = speed(line);
            case "zoom" -> readZoom(line);
            case "panel" -> readPanel(line);
            case "inspect" -> {
                focus = line.whole(1, "the number of the picture", 1, 99) - 1;
                line.endsAfter(2);
            }
            case "show" -> marks = isOff(line) ? Set.of() : marks(line);
            case "ask" -> asked = pixels(line, 1, MOST_ASKED);
            case "probe" -> probe = Optional.of(pixels(line, 1, 1).get(0));
            default -> throw new IllegalStateException(line.keyword());
        }
    }

    /** Whether the clock would stop before anything is drawn, for want of a {@code start} line. */
    boolean pausesInTheDark() {
        return paused && take.isEmpty() && startPicos.isEmpty();
    }

    /** The setting that a {@code set} line names. */
    static Setting<?> settingOf(Line line) {
        if (line.word(1, "the setting").contains("=")) {
            throw line.error(1, "write a space in place of '=', as in 'set phosphor P39'");
        }
        return line.parse(
                1,
                "the setting",
                name -> Names.find("setting", name.replaceFirst("^--", ""), Setting.ALL, Setting::name));
    }

    boolean hasProgram() {
        return !program.isEmpty();
    }

    LessonStep.Choice choice(String label, String place) {
        // An answer needs the inspector's records, and a step of the debugger needs the inspector.
        Optional<InspectorPage> shown = page.or(
                () -> asked.isEmpty() ? take.map(step -> InspectorPage.BEAM) : Optional.of(InspectorPage.PIXEL));
        return new LessonStep.Choice(
                label,
                place,
                new StepProgram(program, Map.copyOf(settings), exposurePicos, pen, startPicos.orElse(0), paused, take),
                speed,
                new StepView(zoom, lookAt, shown, focus, marks, asked, probe));
    }

    private String programNamed(String text) {
        String name = text.replaceFirst("^[\"“](.*)[\"”]$", "$1");
        programCheck.accept(name);
        return name;
    }

    private void readSetting(Line line) {
        Setting<?> setting = settingOf(line);
        boolean bareFlag = setting.label().equals(Setting.FLAG) && line.size() == 2;
        if (!bareFlag) {
            line.parse(2, "the value of " + setting.name(), first -> setting.parse(line.rest(2)));
        }
        settings.put(setting.name(), bareFlag ? "on" : line.rest(2));
    }

    private void readPause(Line line) {
        paused = !isOff(line);
        take = Optional.empty();
        if (paused && line.size() > 1) {
            if (!line.word(1, "").equalsIgnoreCase("after")) {
                throw line.error(
                        1, "write 'pause', 'pause off' or, for example, 'pause after field'; 'start' gives the time");
            }
            List<Step> steps = Arrays.stream(Step.values())
                    .filter(step -> step != Step.CPU)
                    .toList();
            take = Optional.of(line.parse(2, "the step", name -> Names.find("step", name, steps, Names::of)));
            line.endsAfter(3);
        }
    }

    private void readZoom(Line line) {
        zoom = (float) line.decimal(1, "the zoom", 1, Framing.CLOSEST);
        if (line.size() > 2 && !line.word(2, "").equalsIgnoreCase("at")) {
            throw line.error(2, "write the zoom and then the pixel, as in 'zoom 8 at 320,240'");
        }
        lookAt = line.size() > 2 ? Optional.of(pixels(line, 3, 1).get(0)) : Optional.empty();
    }

    private void readPanel(Line line) {
        page = isOff(line)
                ? Optional.empty()
                : Optional.of(line.parse(
                        1,
                        "the panel",
                        name -> Names.find("panel", name, List.of(InspectorPage.values()), InspectorPage::spelling)));
        line.endsAfter(2);
    }

    private static Set<FaceMarks.Switch> marks(Line line) {
        return IntStream.range(1, Math.max(2, line.size()))
                .mapToObj(index -> line.parse(
                        index,
                        "what to show",
                        name -> Names.parse("overlay", name.replaceAll(",$|-", ""), FaceMarks.Switch.values())))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** A speed is a decimal, or a fraction such as the window writes. */
    private static double speed(Line line) {
        String word = line.word(1, "the speed");
        line.endsAfter(2);
        return word.startsWith("1/")
                ? 1.0
                        / line.whole(1, word.substring(2).replaceAll(",(?=\\d{3})", ""), "the number after 1/", 1, (int)
                                Math.round(1 / SLOWEST))
                : line.decimal(1, "the speed", SLOWEST, 1);
    }

    private static boolean isOff(Line line) {
        return line.rest(1).equalsIgnoreCase("off");
    }

    private static long time(Line line, long leastPicos, long mostPicos) {
        long picos = line.parse(1, "the time", first -> Time.parse(line.rest(1)));
        if (picos < leastPicos || picos > mostPicos) {
            throw line.error(
                    1,
                    "the time must be " + (leastPicos > 0 ? "above 0 and " : "") + "at most " + Time.format(mostPicos));
        }
        return picos;
    }

    /** Reads the rest of a line as at least one pixel, each written X,Y. */
    private static List<Breakpoints.Position> pixels(Line line, int index, int most) {
        line.word(index, "the pixel");
        String[] words = line.rest(index)
                .replaceAll("\\s+", " ")
                .replaceAll(" ?, ?", ",")
                .split("\\s+", -1);
        if (words.length > most || !Arrays.stream(words).allMatch(word -> word.matches("[^,]+,[^,]+"))) {
            throw line.error(
                    index,
                    "write " + (most == 1 ? "one pixel" : "up to " + most + " pixels, each")
                            + " as X,Y, such as 320,240");
        }
        return Arrays.stream(words)
                .map(word -> new Breakpoints.Position(
                        line.whole(index, word.substring(0, word.indexOf(',')), "x", 0, MOST_PIXELS),
                        line.whole(index, word.substring(word.indexOf(',') + 1), "y", 0, MOST_PIXELS)))
                .toList();
    }
}
