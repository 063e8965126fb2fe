package flyback.cli.lesson;

import flyback.window.lesson.Lesson;
import flyback.window.lesson.LessonStep;
import flyback.window.widgets.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a lesson's words as Markdown, for a handout and for the manual. */
public final class Handout {
    private static final int COLUMNS = 120;

    private Handout() {}

    /** The lines of a section. The heading has the number in front of it, which may be empty. */
    public static List<String> of(Lesson lesson, String number, String command) {
        List<String> lines = new ArrayList<>(List.of("## " + number + lesson.title(), "", "`" + command + "`", ""));
        lesson.warning().ifPresent(warning -> lines.addAll(List.of("> Warning: " + warning, "")));
        for (int i = 0; i < lesson.steps().size(); i++) {
            LessonStep step = lesson.steps().get(i);
            String marker = (i + 1) + ". ";
            String title = step.title().matches(".*[.?!]") ? step.title() : step.title() + ".";
            List<String> wrapped =
                    Widgets.wrap("**" + title + "** " + step.text() + control(step), COLUMNS - marker.length());
            for (int line = 0; line < wrapped.size(); line++) {
                lines.add((line == 0 ? marker : " ".repeat(marker.length())) + wrapped.get(line));
            }
        }
        return lines;
    }

    private static String control(LessonStep step) {
        if (step.choices().size() > 1) {
            return step.choices().stream()
                    .map(LessonStep.Choice::label)
                    .collect(Collectors.joining(" / ", " *(", ")*"));
        }
        return step.button().map(button -> " *(" + button.label() + ")*").orElse("");
    }
}
