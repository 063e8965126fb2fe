package flyback.gks;

import flyback.firmware.services.DriverServices;
import flyback.graphics.Graphics;
import flyback.hardware.StereoEye;
import flyback.hardware.VideoRegister;
import flyback.signal.refusal.Refusal;
import java.util.function.Consumer;

/**
 * Shows a picture for each eye in turn, and tells shutter glasses which is which. The eyes keep changing in every field
 * however long the next pair takes to draw.
 *
 * <p>On a raster it is a quad buffer: it needs four pages, and takes the retrace interrupt. On random scan each pass
 * draws both pictures, each in half of 1/60 s. A storage tube cannot alternate, so it gets the view from between the
 * eyes.
 */
public final class StereoPages {
    private static final int HALF_PASS_MICROSECONDS = 1_000_000 / 120;

    /** How long a lens is given to open before the beam draws for it. */
    private static final int OPENING_MICROSECONDS = 2800;

    /** A pair is taken up within two fields. After so many, the handler that does it is not running. */
    private static final int MOST_FIELDS_TO_WAIT = 8;

    private final Graphics graphics;

    /** The left page of the pair that is being shown, and of the one that is to follow. The right page is the next. */
    private int shown;

    private int ready;
    private boolean leftIsNext = true;

    private StereoPages(Graphics graphics) {
        this.graphics = graphics;
    }

    /** Starts to alternate the eyes. Throws {@link IllegalArgumentException} on a raster with fewer than four pages. */
    public static StereoPages open(Graphics graphics) {
        StereoPages pages = new StereoPages(graphics);
        if (DriverServices.of(graphics).hasPixels()) {
            try {
                graphics.page(3);
            } catch (Refusal missing) {
                throw new Refusal("stereo takes two pages for each eye; ask for them with @Setup(pages = 4)", missing);
            }
            graphics.controller().onRetrace(pages::changeEye);
        }
        return pages;
    }

    /**
     * Has a picture drawn for each eye, on a cleared page, and returns when the pair is on the screen.
     *
     * @param picture draws what the given eye sees. It should not clear or swap
     */
    public void show(Consumer<StereoEye> picture) {
        DriverServices display = DriverServices.of(graphics);
        if (display.hasPixels()) {
            showOnPages(picture);
            return;
        }
        graphics.clear();
        if (display.redrawsFile()) {
            drawInPass(picture, StereoEye.LEFT, 0);
            drawInPass(picture, StereoEye.RIGHT, HALF_PASS_MICROSECONDS);
        } else {
            picture.accept(StereoEye.BOTH);
        }
        graphics.swap();
    }

    private void showOnPages(Consumer<StereoEye> picture) {
        int hidden = 2 - shown;
        drawOnPage(picture, StereoEye.LEFT, hidden);
        drawOnPage(picture, StereoEye.RIGHT, hidden + 1);
        graphics.finish();
        ready = hidden;
        for (int fields = 0; shown != hidden; fields++) {
            if (fields == MOST_FIELDS_TO_WAIT) {
                throw new Refusal("StereoPages needs the retrace interrupt to change the eyes, and has lost it;"
                        + " do not call onRetrace, or open another StereoPages, while this one is in use");
            }
            graphics.waitVblank();
        }
    }

    private void drawOnPage(Consumer<StereoEye> picture, StereoEye eye, int page) {
        graphics.page(page);
        graphics.clear();
        picture.accept(eye);
    }

    private void drawInPass(Consumer<StereoEye> picture, StereoEye eye, int microseconds) {
        graphics.waitTime(microseconds);
        graphics.eye(eye);
        graphics.waitTime(microseconds + OPENING_MICROSECONDS);
        picture.accept(eye);
    }

    /** A new pair is taken up only with its left picture, so that the two eyes always see the same moment. */
    private void changeEye() {
        shown = leftIsNext ? ready : shown;
        graphics.controller().video(VideoRegister.PAGE, leftIsNext ? shown : shown + 1);
        graphics.controller().video(VideoRegister.EYE, (leftIsNext ? StereoEye.LEFT : StereoEye.RIGHT).ordinal());
        leftIsNext = !leftIsNext;
    }
}
