package flyback.formats.pictures;

import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Size;
import java.util.Set;

/** Works out the size at which to draw a picture so that it keeps its proportions on the tube. */
public final class PictureFit {
    /** The largest relative error in aspect that is left uncorrected. It is an estimate of what nobody notices. */
    private static final double ASPECT_TOLERANCE = 0.01;

    /** Added before rounding down, so that floating-point error cannot turn a scale of 2 into 1. */
    private static final double ROUNDING = 1e-6;

    private PictureFit() {}

    /** The width of a pixel divided by its height, when a page of this size fills a 4:3 screen. */
    public static double pixelAspect(Size page) {
        return AspectRatio.STANDARD.ratio() * page.height() / page.width();
    }

    /** Whether a size is that of one of the Amiga's screens without overscan, some of which the PC had too. */
    public static boolean isAmigaScreen(Size size) {
        return Set.of(320, 640).contains(size.width())
                && Set.of(200, 256, 400, 512).contains(size.height());
    }

    /** Whether two aspects are too close to tell apart. */
    public static boolean alike(double aspect, double other) {
        return Math.abs(aspect / other - 1) <= ASPECT_TOLERANCE;
    }

    /**
     * The size at which to draw a picture, in the page's pixels. The side that is enlarged less is enlarged by a whole
     * number, unless the picture has to be shrunk.
     *
     * <p>A picture with square pixels whose size is the page's divided by a whole number is assumed to be made for this
     * mode, and fills the page.
     *
     * @param pixelAspect the width of the picture's pixels divided by their height
     */
    public static Size fitted(Size picture, double pixelAspect, Size page) {
        int times = page.width() / picture.width();
        if (pixelAspect == 1 && picture.width() * times == page.width() && picture.height() * times == page.height()) {
            return page;
        }
        double stretch = alike(pixelAspect, pixelAspect(page)) ? 1 : pixelAspect / pixelAspect(page);
        double width = picture.width() * Math.max(1, stretch);
        double height = picture.height() * Math.max(1, 1 / stretch);
        double most = Math.min(page.width() / width, page.height() / height) + ROUNDING;
        double scale = most >= 1 ? Math.floor(most) : most;
        return new Size(side(scale * width, page.width()), side(scale * height, page.height()));
    }

    private static int side(double length, int most) {
        return Math.max(1, Math.min(most, (int) Math.round(length)));
    }
}
