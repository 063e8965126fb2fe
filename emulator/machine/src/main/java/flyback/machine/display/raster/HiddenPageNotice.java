package flyback.machine.display.raster;

import flyback.hardware.VideoRegister;
import flyback.machine.diagnostics.Notices;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.PageUse;
import flyback.machine.memory.PageLayout;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Tells the user why the screen is black, when a program with several pages never swaps, or swaps too often. */
final class HiddenPageNotice {
    /** How long a first picture may take before the notice is given, in frames. An estimate. */
    private static final int PATIENCE_FRAMES = 20;

    /** A page that has nothing on it may be shown so many times while a program starts. An estimate. */
    private static final int EMPTY_SWAPS = 4;

    private final Notices notices;

    /** By page: whether anything has been drawn on it, and how often it was swapped into sight before that. */
    private final boolean[] drawnOn = new boolean[PageLayout.OFFSCREEN + 1];

    private final int[] emptySwaps = new int[PageLayout.OFFSCREEN + 1];
    private boolean drawnSinceEmptySwap;

    /** Whether the notice about never swapping has been given, or something may have reached the screen. */
    private boolean settled;

    /** The first drawing on a hidden page: its frame, or -1; its page; and its place in the program. */
    private long frame = -1;

    private int page;
    private SourcePosition source = SourcePosition.UNKNOWN;

    /** The page that the last swap showed, and whether the program has ever chosen what is shown in another way. */
    private int shownPage;

    private boolean choosesPages;

    /** The hidden page that has been drawn on since the last swap, or -1; and the first and last frames of that. */
    private int waitingPage = -1;

    private long waitingFrom;
    private long waitingUntil;
    private boolean noticed;
    private OptionalLong firstSwapFrame = OptionalLong.empty();

    HiddenPageNotice(Notices notices) {
        this.notices = notices;
    }

    /**
     * Something draws on a page. Returns true if it is the first to draw on a hidden one, and should be given to {@link
     * #setSource}.
     */
    boolean drawing(int onPage, long inFrame, boolean clears) {
        if (!clears && onPage != shownPage && onPage != PageLayout.OFFSCREEN) {
            waitingFrom = waitingPage < 0 ? inFrame : waitingFrom;
            waitingUntil = inFrame;
            waitingPage = onPage;
        }
        drawnOn[onPage] = true;
        drawnSinceEmptySwap |= onPage != PageLayout.OFFSCREEN;
        if (onPage == 0) {
            settled = true;
        } else if (frame < 0 && onPage != PageLayout.OFFSCREEN) {
            frame = inFrame;
            page = onPage;
            return true;
        }
        return false;
    }

    void setSource(SourcePosition firstDrawing) {
        source = firstDrawing;
    }

    /** A swap has shown a page, after so many frames had ended. */
    void swapped(int shown, long inFrame) {
        firstSwapFrame = firstSwapFrame.isPresent() ? firstSwapFrame : OptionalLong.of(inFrame);
        settled = true;
        noticed = false;
        shownPage = shown;
        waitingPage = -1;
        if (!drawnOn[shown] && drawnSinceEmptySwap) {
            drawnSinceEmptySwap = false;
            if (++emptySwaps[shown] > EMPTY_SWAPS) {
                notices.note(
                        "page " + shown + " is shown again and again with nothing drawn on it, so the picture blinks;"
                                + " look for a swap too many, as present swaps by itself");
            }
        }
    }

    void registerWritten(VideoRegister register) {
        choosesPages |= switch (register) {
            case PAGE, START, SPLIT_PAGE, SOURCE_PAGE -> true;
            default -> false;
        };
        settled |= choosesPages;
    }

    PageUse use() {
        return new PageUse(
                IntStream.range(0, drawnOn.length).anyMatch(each -> drawnOn[each]),
                waitingPage < 0 || choosesPages ? OptionalInt.empty() : OptionalInt.of(waitingPage),
                waitingUntil - waitingFrom,
                noticed,
                firstSwapFrame);
    }

    /** So many frames have ended. */
    void framesEnded(long frames) {
        if (!settled && frame >= 0 && frames >= frame + PATIENCE_FRAMES) {
            settled = true;
            noticed = true;
            notices.note(
                    source, "nothing has been shown yet: drawing goes to page " + page + ", and swap would show it");
        }
    }
}
