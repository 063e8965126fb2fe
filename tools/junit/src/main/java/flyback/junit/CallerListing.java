package flyback.junit;

import flyback.formats.files.Line;
import flyback.instruments.debug.Listing;
import flyback.machine.diagnostics.SourcePosition;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The listing of a program that was compiled elsewhere. It collects lines from stack frames, and does not know their
 * text.
 */
final class CallerListing implements Listing {
    private static final Pattern OURS =
            Pattern.compile("java\\..*|flyback\\.(signal|machine|formats|firmware|graphics|gks|toolchain)\\..*|"
                    + "flyback\\.junit\\.(CallerListing|DirectDrawing)");

    private final List<Line> lines = new ArrayList<>();

    @Override
    public synchronized List<Line> lines() {
        return List.copyOf(lines);
    }

    @Override
    public int indexOf(SourcePosition source) {
        return source.line().orElse(0) - 1;
    }

    @Override
    public SourcePosition caller() {
        return StackWalker.getInstance()
                .walk(frames -> frames.filter(
                                frame -> !OURS.matcher(frame.getClassName()).matches())
                        .findFirst())
                .map(frame -> number(new Line(String.valueOf(frame.getFileName()), frame.getLineNumber(), "")))
                .map(SourcePosition::atLine)
                .orElse(SourcePosition.UNKNOWN);
    }

    private synchronized int number(Line line) {
        if (!lines.contains(line)) {
            lines.add(line);
        }
        return lines.indexOf(line) + 1;
    }
}
