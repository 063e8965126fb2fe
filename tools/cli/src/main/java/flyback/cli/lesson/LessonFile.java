package flyback.cli.lesson;

import flyback.formats.files.BadInput;
import flyback.formats.files.Line;
import flyback.formats.files.TextFile;
import flyback.signal.refusal.Names;
import flyback.toolchain.settings.Setting;
import flyback.window.lesson.ClockButton;
import flyback.window.lesson.Lesson;
import flyback.window.lesson.LessonStep;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a lesson from its text. The set-up lines before the first step hold for every step, and those of a step before
 * its first choice hold for each of its choices.
 */
public final class LessonFile {
    private static final String FORMAT = "flyback-lesson";
    private static final int VERSION = 1;

    /** The lines that end in words for the reader. A semicolon in those does not start a comment. */
    private static final List<String> PROSE = List.of("title", "warning", "step", "say", "choice");

    /** The words that can begin a line. */
    public static final List<String> KEYWORDS = Stream.of(PROSE, List.of("button"), SetupLines.KEYWORDS)
            .flatMap(List::stream)
            .toList();

    private static final Pattern COMMENT_LINE = Pattern.compile("^\\s*[;#]");
    private static final Pattern ANY_COMMENT = Pattern.compile("^\\s*[;#]|\\s(;|#(?!\\p{XDigit}{6}\\b))");

    /** More would not fit across the strip. */
    private static final int MOST_CHOICES = 6;

    /** The most characters that a step says, which is about what the strip can show. */
    private static final int LONGEST_TEXT = 800;

    /** In characters, which is room for some hundreds of steps. */
    private static final int LONGEST_FILE = 500_000;

    /** The first line of a lesson, a step or a choice, and the lines that belong to it. */
    private record Section(Line heading, List<Line> lines) {}

    private final TextFile file;
    private final Consumer<String> programCheck;

    private LessonFile(TextFile file, Consumer<String> programCheck) {
        this.file = file;
        this.programCheck = programCheck;
    }

    /**
     * Throws {@link BadInput}, with the line and the cause, if the text is not a lesson.
     *
     * @param programCheck throws a {@link Refusal} for a name that is no program's
     */
    public static Lesson read(String name, TextFile file, Consumer<String> programCheck) {
        return new LessonFile(file.within(LONGEST_FILE), programCheck).lesson(name);
    }

    private Lesson lesson(String name) {
        List<Line> lines = lines();
        List<Line> opening = before("step", lines);
        forbid(opening, List.of("say", "choice", "button"), "belongs to a step, so it must come after a 'step' line");
        forbid(
                lines.subList(opening.size(), lines.size()),
                List.of("title", "warning"),
                "is for the whole lesson, so it must come before the first step");
        requireOneOfEach(opening);
        setup(opening.stream());
        List<LessonStep> steps = sections("step", lines).stream()
                .map(step -> step(opening, step))
                .toList();
        if (steps.isEmpty()) {
            throw new BadInput(file.name() + ": the lesson has no 'step' line");
        }
        return new Lesson(
                name,
                only("title", opening).map(line -> prose(line, "the title")).orElse(name),
                only("warning", opening).map(line -> prose(line, "the warning")),
                steps);
    }

    /** The lines after the one that gives the version. */
    private List<Line> lines() {
        List<Line> whole = Line.spaced(file, COMMENT_LINE).toList();
        List<Line> bare = Line.spaced(file, ANY_COMMENT).toList();
        if (bare.isEmpty() || !bare.get(0).isHeading(FORMAT, VERSION)) {
            String cause = "a lesson must begin with the line '" + FORMAT + " " + VERSION + "'";
            throw bare.isEmpty()
                    ? new BadInput(file.name() + ": " + cause)
                    : bare.get(0).error(0, cause);
        }
        bare.get(0).endsAfter(2);

        List<Line> lines = new ArrayList<>();
        for (int i = 1; i < bare.size(); i++) {
            String keyword = bare.get(i).keyword();
            if (!KEYWORDS.contains(keyword)) {
                throw bare.get(i)
                        .error(
                                0,
                                Setting.named(keyword).isPresent()
                                        ? "'" + keyword + "' is a setting; write 'set "
                                                + bare.get(i).rest(0) + "'"
                                        : Names.nearest(keyword, KEYWORDS).isPresent()
                                                ? Names.unknown("keyword", keyword, KEYWORDS)
                                                : "unknown keyword '" + keyword
                                                        + "'; each line of a step's text begins with 'say'");
            }
            lines.add(PROSE.contains(keyword) ? whole.get(i) : bare.get(i));
        }
        return lines;
    }

    private LessonStep step(List<Line> opening, Section step) {
        String title = prose(step.heading(), "the step's title");
        List<Line> shared = before("choice", step.lines());
        List<Section> choices = sections("choice", step.lines());
        Optional<Line> button = only("button", step.lines());
        if (button.isPresent() && !choices.isEmpty()) {
            throw button.get().error(0, "a step offers one control: either choices or a button");
        }
        if (choices.size() == 1 || choices.size() > MOST_CHOICES) {
            throw choices.get(choices.size() - 1)
                    .heading()
                    .error(0, "a step with choices must have from 2 to " + MOST_CHOICES);
        }
        String text = step.lines().stream()
                .filter(line -> line.keyword().equals("say"))
                .map(line -> prose(line, "the text"))
                .collect(Collectors.joining(" "));
        if (text.length() > LONGEST_TEXT) {
            throw step.heading()
                    .error(0, "this step says more than " + LONGEST_TEXT + " characters; divide it into two");
        }
        requireOneOfEach(shared);
        for (Section each : choices) {
            forbid(each.lines(), List.of("say"), "is for the whole step, so it must come before the first choice");
            requireOneOfEach(each.lines());
        }
        List<Line> common = Stream.concat(opening.stream(), shared.stream()).toList();
        return new LessonStep(
                title,
                text,
                choices.isEmpty()
                        ? List.of(choice("", common, new Section(step.heading(), List.of())))
                        : choices.stream()
                                .map(each -> choice(prose(each.heading(), "the label"), common, each))
                                .toList(),
                button.map(LessonFile::button));
    }

    private LessonStep.Choice choice(String label, List<Line> common, Section own) {
        SetupLines setup = setup(Stream.concat(common.stream(), own.lines().stream()));
        if (!setup.hasProgram()) {
            throw own.heading()
                    .error(
                            0,
                            "this " + own.heading().keyword()
                                    + " has no 'program' line, and nor has the top of the lesson");
        }
        if (setup.pausesInTheDark()) {
            throw own.heading()
                    .error(
                            0,
                            "this " + own.heading().keyword() + " pauses at power-on, when the tube is dark;"
                                    + " add a line such as 'start 50ms', or 'start 0' if that is meant");
        }
        return setup.choice(
                label,
                own.heading().place().file() + ":" + own.heading().place().line());
    }

    private SetupLines setup(Stream<Line> lines) {
        SetupLines setup = new SetupLines(programCheck);
        lines.filter(line -> SetupLines.KEYWORDS.contains(line.keyword())).forEach(setup::read);
        return setup;
    }

    private static ClockButton button(Line line) {
        ClockButton button = line.parse(1, "the button", name -> Names.parse("button", name, ClockButton.values()));
        line.endsAfter(2);
        return button;
    }

    private static String prose(Line line, String what) {
        line.word(1, what);
        return line.rest(1).replaceAll("[\\s\\p{Cc}]+", " ");
    }

    private static List<Line> before(String keyword, List<Line> lines) {
        return lines.stream().takeWhile(line -> !line.keyword().equals(keyword)).toList();
    }

    private static List<Section> sections(String keyword, List<Line> lines) {
        return IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).keyword().equals(keyword))
                .mapToObj(i -> new Section(lines.get(i), before(keyword, lines.subList(i + 1, lines.size()))))
                .toList();
    }

    private static Optional<Line> only(String keyword, List<Line> lines) {
        List<Line> found =
                lines.stream().filter(line -> line.keyword().equals(keyword)).toList();
        if (found.size() > 1) {
            throw found.get(1).error(0, "this is a second '" + keyword + "' line");
        }
        return found.stream().findFirst();
    }

    /** Refuses a set-up line that would silently undo another of the same lesson, step or choice. */
    private static void requireOneOfEach(List<Line> lines) {
        SetupLines.KEYWORDS.stream().filter(keyword -> !keyword.equals("set")).forEach(keyword -> only(keyword, lines));
        Set<String> settings = new HashSet<>();
        for (Line line : lines) {
            if (line.keyword().equals("set")
                    && !settings.add(SetupLines.settingOf(line).name())) {
                throw line.error(1, "this is a second 'set " + line.word(1, "") + "' line");
            }
        }
    }

    private static void forbid(List<Line> lines, List<String> keywords, String cause) {
        for (Line line : lines) {
            if (keywords.contains(line.keyword())) {
                throw line.error(0, "'" + line.keyword() + "' " + cause);
            }
        }
    }
}
