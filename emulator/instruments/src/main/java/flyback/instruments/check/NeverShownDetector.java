package flyback.instruments.check;

import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.memory.PageLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds drawing that is done again and again and never reaches the screen: a page that is neither scanned nor copied,
 * or a line of the program whose drawing is always erased before the beam comes.
 */
final class NeverShownDetector {
    /** In how many fields something must happen to count as again and again. */
    private static final int AGAIN_AND_AGAIN = 3;

    /** How often the drawing of a page or a line has been wasted since any of it was last shown or copied. */
    private static final class Waste {
        int usedIn = -1;
        int wastedIn = -1;
        int fields;

        @Nullable
        Occurrence first;

        void used(int field) {
            usedIn = field;
            fields = 0;
            first = null;
        }

        void wasted(Field field, long time, SourcePosition source) {
            if (wastedIn != field.number()) {
                wastedIn = field.number();
                first = fields++ == 0 ? field.occurrence(time, source) : first;
            }
        }

        /** A picture that takes many fields to draw is not wasted, so the last use must be half of the run ago. */
        boolean neverShown(Field now) {
            return fields >= AGAIN_AND_AGAIN && 2 * usedIn < now.number();
        }
    }

    private final PageLayout layout;
    private final MemoryGrid grid;
    private final Findings findings;

    /** By page, with the off-screen and spare ones last: the shapes that redraw it, and all shapes that change it. */
    private final List<Waste> redrawn = new ArrayList<>();

    private final List<Waste> drawn = new ArrayList<>();
    private final Map<SourcePosition, Waste> lines = new LinkedHashMap<>();

    /** The line that was asked for last, which is nearly always the next one too. */
    private SourcePosition lastSource = SourcePosition.UNKNOWN;

    private @Nullable Waste lastLine;

    private boolean screenOff;

    NeverShownDetector(PageLayout layout, MemoryGrid grid, Findings findings) {
        this.grid = grid;
        this.layout = layout;
        this.findings = findings;
        for (int page = 0; page <= layout.pages() + layout.spare(); page++) {
            redrawn.add(new Waste());
            drawn.add(new Waste());
        }
    }

    /** A shape has been finished, whose first and last writes were to two addresses. */
    void shapeFinished(Shape shape, int firstAddress, int address, Field field, long time) {
        // Only in a linear scan can a shape run on from a page that is in use to one that is not.
        int firstPage = firstAddress / layout.pagePixels();
        if (grid.linear()
                && firstPage != address / layout.pagePixels()
                && 2 * drawn.get(firstPage).usedIn >= field.number()) {
            return;
        }
        if (shape.changed > 0 && findings.judges(field.frame())) {
            drawn.get(address / layout.pagePixels()).wasted(field, time, shape.source);
        }
        if (shape.redraws && findings.judges(field.frame())) {
            redrawn.get(address / layout.pagePixels()).wasted(field, time, shape.source);
        }
    }

    /** A pixel that a line drew has been erased without having been shown or copied. */
    void erasedUnseen(SourcePosition source, int address, Field field, long time) {
        if (redrawn.get(address / layout.pagePixels()).usedIn >= 0 && findings.judges(field.frame())) {
            line(source).wasted(field, time, source);
        }
    }

    /** A pixel that a line drew has been shown or copied. */
    void lineUsed(SourcePosition source, Field field) {
        line(source).used(field.number());
    }

    /** Says whether a VGA's screen is off as the beam passes. */
    void screenOff(boolean off) {
        screenOff = off;
    }

    /** The page that holds an address is being scanned or copied. */
    void pageUsed(int address, Field field) {
        redrawn.get(address / layout.pagePixels()).used(field.number());
        drawn.get(address / layout.pagePixels()).used(field.number());
    }

    /**
     * Adds a warning for whatever has not been shown up to now.
     *
     * @param blank whether the screen has shown nothing at all. Any drawing on a hidden page then deserves a warning
     * @param ended whether the program has ended, and so will never show it
     */
    void addPending(Findings into, Field now, boolean blank, boolean ended) {
        for (int page = 0; page <= layout.pages() + layout.spare(); page++) {
            Waste any = drawn.get(page);
            boolean leftHidden = blank
                    && (page < layout.pages() || grid.linear())
                    && any.usedIn < 0
                    && any.fields >= (ended ? 1 : AGAIN_AND_AGAIN);
            if (leftHidden || redrawn.get(page).neverShown(now)) {
                warn(into, leftHidden ? any : redrawn.get(page), diagnosePage(page));
            }
        }
        for (Waste line : lines.values()) {
            if (line.neverShown(now)) {
                warn(
                        into,
                        line,
                        new Finding.Diagnosis(
                                "what this draws is always erased before the beam comes to it",
                                "erase first, then draw, then wait or swap; on one page, draw before the beam comes"));
            }
        }
    }

    private Finding.Diagnosis diagnosePage(int page) {
        if (screenOff) {
            return new Finding.Diagnosis(
                    "this draws while the screen is off, and the screen stays off",
                    "write 0x20 to port 0x3C0 after using the attribute controller,"
                            + " and clear bit 5 of the sequencer's register 1");
        }
        if (grid.linear()) {
            return new Finding.Diagnosis(
                    "this draws in a part of the VGA's memory that is never scanned or copied",
                    "write the start address when the picture is drawn");
        }
        return page == layout.pages()
                ? new Finding.Diagnosis(
                        "this draws on the off-screen page, which is never copied or scanned",
                        "copy it to a page that is shown")
                : new Finding.Diagnosis(
                        "this draws on page " + page + ", which is never scanned or copied",
                        "call swap when the picture is drawn, or use one page");
    }

    private static void warn(Findings into, Waste waste, Finding.Diagnosis diagnosis) {
        if (waste.first != null) {
            into.add(Finding.Type.NEVER_SHOWN, waste.first, waste.fields, () -> diagnosis);
        }
    }

    private Waste line(SourcePosition source) {
        if (lastLine == null || !source.equals(lastSource)) {
            lastSource = source;
            lastLine = lines.computeIfAbsent(source, unused -> new Waste());
        }
        return lastLine;
    }
}
