package flyback.toolchain.exercise;

import flyback.formats.files.BadInput;
import flyback.formats.files.FileTree;
import flyback.formats.files.Line;
import flyback.formats.files.TextFile;
import flyback.formats.input.InputScript;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the text form of an exercise. The manual's page on exercises defines it. */
final class ExerciseFile {
    private static final String HEADING = "flyback-exercise";
    private static final int VERSION = 1;
    private static final List<String> SINGLE = List.of("summary", "starter", "answer", "frames", "skip");
    static final List<String> KEYWORDS =
            List.of("summary", "starter", "answer", "set", "free", "frames", "skip", "expect", "hint", "case");

    /** Every frame of a run is kept, so a run is short. */
    private static final int MOST_FRAMES = 600;

    /** In characters, which is room for an input event in every millisecond of the longest run. */
    private static final int LONGEST_FILE = 500_000;

    private static final int USUAL_FRAMES = 8;
    private static final int USUAL_SKIP = 5;

    private final TextFile file;
    private final FileTree folder;
    private final Map<String, Line> singles = new HashMap<>();
    private final Set<Setting<?>> free = new HashSet<>();
    private final List<Line> expectations = new ArrayList<>();
    private final List<String> hints = new ArrayList<>();
    private final List<Exercise.Case> cases = new ArrayList<>();
    private Settings settings = Settings.NONE;

    private ExerciseFile(TextFile file, FileTree folder) {
        this.file = file;
        this.folder = folder;
    }

    /** Throws {@link BadInput} with the place and the cause if the file is faulty. */
    static Exercise read(String name, FileTree folder, String fileName) {
        String shown = folder.describe(fileName);
        TextFile file =
                TextFile.decode(shown, folder.read(fileName).orElseThrow(() -> new BadInput(shown + ": no such file")));
        List<Line> lines = Line.of(file.within(LONGEST_FILE), ";").toList();
        if (lines.isEmpty() || !lines.get(0).isHeading(HEADING, VERSION)) {
            String cause = "an exercise begins with the line '" + HEADING + " " + VERSION + "'";
            throw lines.isEmpty()
                    ? new BadInput(file.place(1), cause)
                    : lines.get(0).error(0, cause);
        }
        lines.get(0).endsAfter(2);
        ExerciseFile reader = new ExerciseFile(file, folder);
        lines.stream().skip(1).forEach(reader::readLine);
        return reader.finish(name);
    }

    private void readLine(Line line) {
        String keyword = line.keyword();
        if (SINGLE.contains(keyword)) {
            if (singles.put(keyword, line) != null) {
                throw line.error(0, "there is a '" + keyword + "' line already");
            }
            return;
        }
        switch (keyword) {
            case "set" -> {
                Setting<?> setting = setting(line, 1);
                if (settings.get(setting).isPresent()) {
                    throw line.error(1, "there is a 'set " + setting.name() + "' line already");
                }
                settings = line.parse(2, "the value", first -> settings.overriddenBy(valueOf(setting, line.rest(2))));
            }
            case "free" -> IntStream.range(1, Math.max(2, line.size())).forEach(i -> free.add(setting(line, i)));
            case "expect" -> {
                expectations.add(line);
                hints.add("");
            }
            case "hint" -> {
                if (hints.isEmpty()) {
                    throw line.error(0, "a hint belongs to an 'expect' line, which must come first");
                }
                int last = hints.size() - 1;
                hints.set(last, (hints.get(last) + " " + text(line, "the hint")).strip());
            }
            case "case" -> cases.add(new Exercise.Case(text(line, "the name of the case"), new ArrayList<>()));
            default -> addEvent(line);
        }
    }

    private Settings valueOf(Setting<?> setting, String text) {
        return Settings.NONE.with(setting, text).foundBy(name -> {
            if (!folder.has(name)) {
                throw new Refusal("the exercise's folder has no file '" + name + "'");
            }
            return folder.asFile(name);
        });
    }

    private void addEvent(Line line) {
        if (!line.keyword().matches("[\\d.].*")) {
            throw line.error(0, Names.unknown("keyword", line.keyword(), KEYWORDS));
        }
        if (cases.isEmpty()) {
            throw line.error(0, "an input event belongs to a 'case' line, which must come first");
        }
        InputScript.entries(line).forEach(cases.get(cases.size() - 1).input()::add);
    }

    private Exercise finish(String name) {
        String summary = text(required("summary"), "the summary");
        String starter = program(required("starter"));
        String answer = program(required("answer"));
        int frames = count("frames", 1, MOST_FRAMES, USUAL_FRAMES);
        int skip = count("skip", 0, frames - 1, Math.min(USUAL_SKIP, frames - 1));
        if (expectations.isEmpty()) {
            throw missing("expect");
        }
        ExpectationReader reader = new ExpectationReader(settings, frames, skip);
        List<Exercise.Requirement> requirements = IntStream.range(0, expectations.size())
                .mapToObj(i -> new Exercise.Requirement(reader.read(expectations.get(i)), hints.get(i)))
                .toList();
        return new Exercise(
                name,
                summary,
                folder,
                starter,
                answer,
                settings,
                Set.copyOf(free),
                frames,
                skip,
                requirements,
                cases.isEmpty()
                        ? List.of(new Exercise.Case("", List.of()))
                        : cases.stream()
                                .map(each -> new Exercise.Case(each.name(), List.copyOf(each.input())))
                                .toList());
    }

    private int count(String keyword, int least, int most, int usual) {
        Line line = singles.get(keyword);
        if (line == null) {
            return usual;
        }
        line.endsAfter(2);
        return line.whole(1, "the number of frames", least, most);
    }

    private String program(Line line) {
        String name = text(line, "the name of the file");
        if (!Answers.isProgram(name)) {
            throw line.error(1, "the name must end in one of " + Answers.ENDINGS);
        }
        if (!folder.has(name)) {
            throw line.error(1, "the exercise's folder has no file '" + name + "'");
        }
        return name;
    }

    private Line required(String keyword) {
        return Optional.ofNullable(singles.get(keyword)).orElseThrow(() -> missing(keyword));
    }

    private BadInput missing(String keyword) {
        return new BadInput(file.place(file.lines().size()), "the file ends with no '" + keyword + "' line");
    }

    /** The rest of a line, which must not be empty. */
    private static String text(Line line, String what) {
        String first = line.word(1, what);
        return line.size() == 2 ? first.replaceFirst("^\"(.+)\"$", "$1") : line.rest(1);
    }

    private static Setting<?> setting(Line line, int index) {
        return line.parse(index, "the setting", text -> Names.find("setting", text, Setting.ALL, Setting::name));
    }
}
