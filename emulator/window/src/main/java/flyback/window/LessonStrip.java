package flyback.window;

import flyback.window.lesson.Lesson;
import flyback.window.lesson.LessonPlayer;
import flyback.window.lesson.LessonStep;
import flyback.window.widgets.Area;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pane under the monitors in a lesson: what to watch, the step's control, and the way on. Sizes are in points. */
final class LessonStrip {
    private static final float MARGIN = 10;

    /** Between the rows of a pane. */
    private static final float GAP = 4;

    /** The strip has room for so many characters even if a step has fewer, so that the tube keeps its size. */
    private static final int USUAL_TEXT = 240;

    private static final int MOST_LINES = 12;
    private static final int LIST_COLUMNS = 2;

    /** The longest label in the bottom row. If it does not fit, the labels there do not name their keys. */
    private static final String NEXT_LESSON = "Next lesson  PgDn";

    /** A line of text, and its colour as 0xRRGGBB. */
    private record TextLine(String text, int rgb) {}

    private final LessonPlayer player;
    private boolean listing;

    LessonStrip(LessonPlayer player) {
        this.player = player;
    }

    void toggleList() {
        listing = !listing;
    }

    /** Closes the list of lessons, and returns whether it was open. */
    boolean dismiss() {
        boolean open = listing;
        listing = false;
        return open;
    }

    float height(float width) {
        float body = listing
                ? listRows() * (Widgets.ROW + GAP)
                : lines(width).size() * Widgets.LINE + GAP + controlRows(width) * (Widgets.ROW + GAP);
        return body + Widgets.ROW + 2 * MARGIN;
    }

    /** Lays the strip out, and then does what was pressed. */
    void show(Widgets ui, Area area) {
        List<Runnable> pressed = new ArrayList<>();
        ui.pane("lesson", area, () -> {
            if (listing) {
                showList(ui, area.width(), pressed);
            } else {
                List<TextLine> lines = lines(area.width());
                Canvas canvas = ui.canvas(lines.size() * Widgets.LINE);
                for (int i = 0; i < lines.size(); i++) {
                    canvas.text(
                            0,
                            i * Widgets.LINE,
                            lines.get(i).text(),
                            lines.get(i).rgb());
                }
                showControl(ui, area.width(), pressed);
            }
            showWayOn(ui, area.width(), pressed);
        });
        pressed.forEach(Runnable::run);
    }

    private List<TextLine> lines(float width) {
        int columns = Widgets.columns(width - 2 * MARGIN);
        List<TextLine> lines = new ArrayList<>();
        BiConsumer<String, Integer> add =
                (text, rgb) -> Widgets.wrap(text, columns).forEach(line -> lines.add(new TextLine(line, rgb)));
        Lesson lesson = player.lesson();
        String number = player.lessons().size() > 1 ? (player.position().lesson() + 1) + ". " : "";
        String place = number + lesson.title() + ", step " + (player.position().step() + 1) + " of "
                + lesson.steps().size();
        String state = player.seeking() ? " (starting)" : player.paused() ? " (paused)" : "";
        // The state is left out where it would take another line, and so change the size of the tube.
        boolean room = Widgets.wrap(place + state, columns).size()
                == Widgets.wrap(place, columns).size();
        add.accept(room ? place + state : place, Colours.QUIET);
        add.accept(player.step().title(), Colours.YELLOW);
        lesson.warning().ifPresent(warning -> add.accept("Warning: " + warning, Colours.RED));
        int headings = lines.size();
        int colour = player.error().isPresent() ? Colours.RED : Colours.TEXT;
        body(player.error().orElse(player.step().text()), columns)
                .forEach(line -> lines.add(new TextLine(line, colour)));
        while ((lines.size() - headings) * columns < USUAL_TEXT) {
            add.accept("", Colours.TEXT);
        }
        return lines.subList(0, Math.min(lines.size(), headings + MOST_LINES));
    }

    /** Wraps a step's text. If there is no room for all of it, the last line says so. */
    static List<String> body(String text, int columns) {
        List<String> lines = Widgets.wrap(text, columns);
        return lines.size() <= MOST_LINES
                ? lines
                : Stream.concat(lines.stream().limit(MOST_LINES - 1), Stream.of("... (F2 or Shift+F2: more)"))
                        .toList();
    }

    private void showControl(Widgets ui, float width, List<Runnable> pressed) {
        LessonStep step = player.step();
        if (step.button().isPresent()) {
            ui.row(1);
            if (ui.button(step.button().get().label() + "  (" + Hotkey.CONTROL.key() + ")")) {
                pressed.add(player::workControl);
            }
        } else if (step.choices().size() > 1) {
            int across = choicesAcross(width);
            for (int i = 0; i < step.choices().size(); i++) {
                if (i % across == 0) {
                    ui.row(across);
                }
                int index = i;
                if (ui.choice(step.choices().get(i).label(), i == player.choice())) {
                    pressed.add(() -> player.choose(index));
                }
            }
        } else {
            ui.canvas(Widgets.ROW);
        }
    }

    private void showWayOn(Widgets ui, float width, List<Runnable> pressed) {
        ui.row(3);
        boolean keys = fits(NEXT_LESSON, 3, width);
        showMove(ui, player.previous(), keys ? "Back  PgUp" : "Back", pressed);
        if (ui.choice(keys ? "Lessons  F3" : "Lessons", listing)) {
            pressed.add(this::toggleList);
        }
        String next = player.next().filter(to -> to.step() == 0).isPresent() ? NEXT_LESSON : "Next  PgDn";
        showMove(ui, player.next(), keys ? next : "Next", pressed);
    }

    private void showMove(Widgets ui, Optional<LessonPlayer.Position> to, String label, List<Runnable> pressed) {
        if (to.isEmpty()) {
            ui.label("", Colours.QUIET);
        } else if (ui.button(label)) {
            pressed.add(() -> goTo(to.get()));
        }
    }

    private void showList(Widgets ui, float width, List<Runnable> pressed) {
        List<Lesson> lessons = player.lessons();
        boolean titles =
                lessons.stream().allMatch(lesson -> fits(lessons.size() + ". " + lesson.title(), LIST_COLUMNS, width));
        for (int row = 0; row < listRows(); row++) {
            ui.row(LIST_COLUMNS);
            for (int i = row; i < lessons.size(); i += listRows()) {
                LessonPlayer.Position first = new LessonPlayer.Position(i, 0);
                String label = titles
                        ? (i + 1) + ". " + lessons.get(i).title()
                        : lessons.get(i).name();
                if (ui.choice(label, i == player.position().lesson())) {
                    pressed.add(() -> goTo(first));
                }
            }
        }
    }

    /** Goes to a step, and closes the list. */
    void goTo(LessonPlayer.Position place) {
        listing = false;
        player.goTo(place);
    }

    private int listRows() {
        return (player.lessons().size() + LIST_COLUMNS - 1) / LIST_COLUMNS;
    }

    /** How many of the step's choices share a row: as many as leave room for every label. */
    private int choicesAcross(float width) {
        List<LessonStep.Choice> choices = player.step().choices();
        return IntStream.rangeClosed(1, choices.size())
                .filter(cells -> choices.stream().allMatch(choice -> fits(choice.label(), cells, width)))
                .max()
                .orElse(1);
    }

    private int controlRows(float width) {
        return (player.step().choices().size() - 1) / choicesAcross(width) + 1;
    }

    /** Whether a label fits in one of so many cells across the strip. */
    private static boolean fits(String label, int cells, float width) {
        return label.length() <= Widgets.columns((width - 2 * MARGIN + GAP) / cells - GAP);
    }
}
