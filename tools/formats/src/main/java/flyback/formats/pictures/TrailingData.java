package flyback.formats.pictures;

import flyback.formats.files.BadInput;
import flyback.formats.files.Feed;
import flyback.formats.files.FileFormat;
import java.util.List;

/** Reports any bytes that follow the end of a picture, so that none is dropped silently. */
final class TrailingData {
    /** What disks, modems and shells add to the end of a file. 0x1A is the end-of-file mark of CP/M and DOS. */
    private static final String PADDING = "\0\u001A\r\n ";

    private TrailingData() {}

    /**
     * Returns {@link #notices}, but throws {@link BadInput} if another picture follows on standard input. Piped
     * pictures are probably meant as an animation, whereas cameras append pictures to files on their own.
     *
     * @param end the offset just after the picture
     */
    static List<String> check(String name, byte[] bytes, int end) {
        if (name.equals(Feed.STANDARD_INPUT) && pictureFollows(bytes, end)) {
            throw new BadInput(name + ": this is several pictures one after another, which only PNGs and PPMs may be;"
                    + " the second follows byte " + end);
        }
        return notices(bytes, end);
    }

    /** One notice if anything but padding follows, and otherwise none. */
    static List<String> notices(byte[] bytes, int end) {
        if (pictureFollows(bytes, end)) {
            return List.of("another picture follows byte " + end + ", and only the first is shown");
        }
        return afterPadding(bytes, end) == bytes.length
                ? List.of()
                : List.of("skipped " + (bytes.length - end) + " bytes after the end of the picture");
    }

    private static boolean pictureFollows(byte[] bytes, int end) {
        return startsPicture(bytes, end) || startsPicture(bytes, afterPadding(bytes, end));
    }

    private static boolean startsPicture(byte[] bytes, int offset) {
        return FileFormat.at(bytes, offset)
                .filter(FileFormat::isReadablePicture)
                .isPresent();
    }

    private static int afterPadding(byte[] bytes, int from) {
        int at = from;
        while (at < bytes.length && PADDING.indexOf(bytes[at]) >= 0) {
            at++;
        }
        return at;
    }
}
