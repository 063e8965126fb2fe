package flyback.window.lesson;

import java.util.List;
import java.util.Optional;

/**
 * A short series of steps on one subject.
 *
 * @param name what {@code flyback learn} calls it
 * @param warning shown with every step
 * @param steps never empty
 */
public record Lesson(String name, String title, Optional<String> warning, List<LessonStep> steps) {}
