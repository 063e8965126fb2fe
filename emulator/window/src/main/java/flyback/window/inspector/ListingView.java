package flyback.window.inspector;

import flyback.instruments.debug.Listing;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;
import java.util.List;

/** A part of a program's text that follows one processor's place in it. A click on a line sets a breakpoint. */
final class ListingView {
    /** The background of a line that has a breakpoint. */
    private static final int BREAKPOINT = 0x6B2420;

    /** The index of the first line in view. */
    private int topLine;

    /**
     * The processor's line when the view last followed it, or -1. While it stays the same, the user may scroll away.
     */
    private int followedLine = -1;

    /** The processor's count of instructions in the previous frame. */
    private long lastRetired;

    /**
     * Draws the lines that are in view.
     *
     * @param current the index of the processor's line, or -1
     * @param retired a count that rises with each of that processor's instructions
     * @param leftColumn how many characters are scrolled out of view to the left
     */
    void show(Canvas canvas, Transport transport, int current, long retired, int leftColumn) {
        Listing listing = transport.analyser().listing();
        List<Listing.Line> lines = listing.lines();
        int visibleLines = Math.max(1, (int) (canvas.height() / Widgets.LINE));
        // The view follows the current line only at one instruction a frame or slower, or it would jump about.
        boolean follows = transport.paused() || retired - lastRetired <= 1;
        lastRetired = retired;
        if (follows
                && current >= 0
                && current != followedLine
                && (current < topLine || current >= topLine + visibleLines)) {
            topLine = current - visibleLines / 3;
        }
        followedLine = follows ? current : followedLine;
        topLine = Math.max(0, Math.min(lines.size() - visibleLines, topLine - 3 * canvas.wheel()));
        canvas.click()
                .map(at -> topLine + (int) (at.y / Widgets.LINE))
                .filter(index -> index < lines.size())
                .ifPresent(transport.breakpoints()::toggleLine);
        canvas.fill(0, 0, canvas.width(), canvas.height(), Colours.WELL);
        for (int index = topLine; index < Math.min(lines.size(), topLine + visibleLines); index++) {
            float y = (index - topLine) * Widgets.LINE;
            boolean hasBreakpoint = transport.breakpoints().onLine(index);
            if (hasBreakpoint || index == current) {
                canvas.fill(0, y, canvas.width(), Widgets.LINE, index == current ? Colours.CHOSEN : BREAKPOINT);
            }
            if (hasBreakpoint) {
                canvas.mark(6, y + Widgets.LINE / 2, 8, Colours.RED);
            }
            Listing.Line line = lines.get(index);
            float x = canvas.text(4, y, Panel.format("%4s ", line.label()), Colours.QUIET);
            String text = line.text().replace("\t", "    ").replace("    ", "  ");
            canvas.text(x, y, text.substring(Math.min(leftColumn, text.length())), Colours.TEXT);
        }
        canvas.fill(
                canvas.width() - 4,
                canvas.height() * topLine / lines.size(),
                4,
                canvas.height() * Math.min(visibleLines, lines.size()) / lines.size(),
                Colours.HOVER);
    }
}
