package flyback.toolchain.run;

import flyback.machine.display.PageUse;
import flyback.machine.display.RasterHardware;
import flyback.signal.picture.Picture;
import flyback.toolchain.program.Program;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Watches a raster's signal, to say why a program's drawing is not on the screen. It has nothing to say of a machine
 * with two heads, of a VGA's own scan, or of a stream, whose black frames are its content.
 */
public final class UnseenDrawing {
    /** How long the screen may stay black, or drawing stay hidden, while a program runs. In frames; an estimate. */
    private static final int PATIENCE_FRAMES = 60;

    /** Each look copies a frame, so only one in so many is looked at. It is odd, for a picture that alternates. */
    private static final int FRAMES_BETWEEN_LOOKS = 7;

    /** The bits of a colour of which one must be set for it to be told from black: a level of 16 in any channel. */
    private static final int VISIBLE_BITS = 0xF0F0F0;

    private static final String BLACK = "the picture is black";

    private final Run run;
    private final @Nullable RasterHardware raster;
    private boolean lit;
    private long nextLookFrame = 1;

    UnseenDrawing(Run run) {
        this.run = run;
        raster = run.hasMachine() && !run.program().isStream() && run.heads().size() == 1
                ? run.machine().display().raster().orElse(null)
                : null;
    }

    /** Whether there is a raster, and every frame of it that has been looked at, the last included, was black. */
    private boolean stillBlack() {
        if (raster != null && !lit) {
            lit = raster.controller()
                    .lastFrame()
                    .filter(UnseenDrawing::hasLight)
                    .isPresent();
        }
        return raster != null && !lit;
    }

    /**
     * Whether the program has yet to show its first picture. A stream of frames may begin with black ones, so there it
     * is the first swap that counts, and the refresh which follows that.
     */
    public boolean beforeFirstPicture() {
        if (!(run.program() instanceof Program.Resident && run.program().isStream())) {
            return stillBlack();
        }
        // With one page, a frame is on the screen before its swap.
        return run.machine().display().raster().stream()
                .filter(hardware -> hardware.controller().layout().pages() > 1)
                .map(hardware -> hardware.pageUse().firstSwapFrame())
                .anyMatch(swap -> swap.isEmpty() || run.source().frames() <= swap.getAsLong());
    }

    /** Follows a run, and says whether it has looked at the last frame. It may be called at any moment. */
    public boolean keepUp() {
        if (raster == null || run.source().frames() < nextLookFrame) {
            return false;
        }
        nextLookFrame = run.source().frames() + FRAMES_BETWEEN_LOOKS;
        stillBlack();
        return true;
    }

    /** Follows a run that goes on. It has something to say only once the program has had time to show a picture. */
    Optional<String> whileRunning() {
        return keepUp() && run.source().frames() >= PATIENCE_FRAMES ? cause() : Optional.empty();
    }

    /** Why the drawing is not seen at the end of a run, which may have come too soon for the first swap. */
    Optional<String> atEnd() {
        boolean early = raster != null
                && raster.controller().layout().pages() > 1
                && run.source().endedAtPicos().isEmpty()
                && stillBlack();
        if (!early) {
            return cause();
        }
        return Optional.of((run.source().frames() < 2 ? Optional.<String>empty() : cause()).orElse(BLACK)
                + ". If its first picture takes longer to come, give more --frames or --time");
    }

    private Optional<String> cause() {
        if (raster == null
                || raster.controller().linear().active()
                || run.failure().isPresent()) {
            return Optional.empty();
        }
        PageUse use = raster.pageUse();
        // The graphics package does not send a sprite that is off the screen, so a Java program may seem not to draw.
        if (use.noticed() || !(use.drawn() || run.program() instanceof Program.ForCpu)) {
            return Optional.empty();
        }
        boolean ended = run.source().endedAtPicos().isPresent();
        boolean black = stillBlack();
        if (use.waitingPage().isPresent() && (ended || use.waitingFrames() >= (black ? 2 : PATIENCE_FRAMES))) {
            return Optional.of("the latest drawing has not been shown: it is on page "
                    + use.waitingPage().getAsInt() + ", and swap would show it");
        }
        if (!black) {
            return Optional.empty();
        }
        return Optional.of(BLACK + "; if it should not be, look for drawing that is off the screen,"
                + " or is cleared before it is shown, or "
                + (raster.controller().layout().depth().direct()
                        ? "has a small number for its colour, which at this depth is nearly black"
                        : "is in black"));
    }

    private static boolean hasLight(Picture frame) {
        return Arrays.stream(frame.pixels()).anyMatch(rgb -> (rgb & VISIBLE_BITS) != 0);
    }
}
