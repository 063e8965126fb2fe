package flyback.formats.pictures;

import flyback.signal.picture.Picture;
import java.util.List;

/** A picture whose pixels are indices into a palette of 0xRRGGBB. */
public record IndexedPicture(Picture indices, List<Integer> palette) {}
