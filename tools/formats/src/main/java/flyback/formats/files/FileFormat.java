package flyback.formats.files;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The file formats that can be recognised by their first bytes. Most are here only so that an error message can say
 * what the file is. Each signature is a regular expression over bytes, and the first that matches wins.
 */
public enum FileFormat {
    PNG("a PNG picture", "\\x89PNG"),
    GIF("a GIF picture", "GIF8[79]a"),
    JPEG("a JPEG picture", "\\xFF\\xD8\\xFF"),
    BMP("a BMP picture", "BM.{12}[\\x0C\\x10\\x28\\x34\\x38\\x40\\x6C\\x7C]\\x00{3}"),
    PCX("a PCX picture", "\\x0A[\\x00\\x02-\\x05][\\x00\\x01][\\x01\\x02\\x04\\x08]"),
    TIFF("a TIFF picture", "II\\*\\x00|MM\\x00\\*"),
    IFF("an IFF picture", "FORM.{4}(ILBM|PBM )"),

    IFF_ANIMATION("an IFF ANIM animation", "FORM.{4}ANIM"),
    IFF_SOUND("an AIFF or 8SVX sound", "FORM.{4}(AIF[FC]|8SVX)"),
    OTHER_IFF("an IFF file that is not a single ILBM or PBM picture", "(FORM|LIST|CAT )[\\x00\\x01].{3}[A-Z0-9 ]{4}"),
    WEBP("a WebP picture", "RIFF.{4}WEBP"),
    HEIF("a HEIF or AVIF picture", ".{4}ftyp(hei[cx]|mif1|avif)"),
    PHOTOSHOP("a Photoshop picture", "8BPS\\x00"),
    XCF("a GIMP XCF picture", "gimp xcf "),
    QOI("a QOI picture", "qoif\\x00"),
    ICON("a Windows icon", "\\x00\\x00\\x01\\x00[\\x01-\\x20]\\x00.{3}\\x00[\\x00\\x01]\\x00"),
    NETPBM("a Netpbm (PBM, PGM or PPM) picture", "P[1-6]\\s+[#\\d]|P7\\nWIDTH"),
    SVG("an SVG drawing", "(\\xEF\\xBB\\xBF)?\\s*(<[?!].*)?<svg"),
    MARKUP("an XML or HTML document", "(?i)(\\xEF\\xBB\\xBF)?\\s*<(\\?xml|!doctype|html)"),
    PDF("a PDF document", "%PDF-"),
    POSTSCRIPT("a PostScript document", "\\x04?%!|\\xC5\\xD0\\xD3\\xC6"),

    /** Any set-up sequences for the plotter or printer, then a common first instruction and one more instruction. */
    HPGL(
            "an HPGL plot",
            "(\\e[.%&E][^A-Z\\e]*+[ABEHIMNXY]?[\\d;:]*+|[\\s;\\x03])*+"
                    + "(IN|DF|BP|SP|IP|SC|PA|PU|PD|PS|RO|VS)[-+\\d., ]*+[;\\s]*+[A-Z]{2}[-+\\d., ]*+[;\\r\\n]"),
    PLOT_METAFILE("a GNU plotutils metafile", "#PLOT [12]"),
    SIXEL("a DEC sixel picture", "(\\e\\[[?\\d;]*[a-zA-Z]|\\s)*+\\eP[\\d;]*q"),
    REGIS("a DEC ReGIS drawing", "(\\e\\[[?\\d;]*[a-zA-Z]|\\s)*+\\eP\\d?p"),

    WAV("a WAV sound", "(RIF[FX]|RF64).{4}WAVE"),
    MP3("an MP3 sound", "ID3[\\x02-\\x04]|\\xFF[\\xFB\\xF3\\xF2]"),
    OGG("an Ogg sound or video", "OggS\\x00"),
    FLAC("a FLAC sound", "fLaC"),
    MIDI("a MIDI file", "MThd\\x00"),
    AVI("an AVI video", "RIFF.{4}AVI "),
    MP4("an MP4 or QuickTime video", ".{4}ftyp"),
    MATROSKA("a Matroska or WebM video", "\\x1A\\x45\\xDF\\xA3"),
    VCD(
            "a Value Change Dump",
            "(\\xEF\\xBB\\xBF)?(VCD info: [^\\n]*\\n)?\\s*\\$(date|version|timescale|comment|scope)\\s"),
    Y4M("a Y4M video", "YUV4MPEG2 "),

    JAR("a jar (a zip archive of Java classes)", "PK\\x03\\x04.*(META-INF/|\\.class)"),
    ZIP("a zip archive", "PK(\\x03\\x04|\\x05\\x06)"),
    GZIP("a gzip archive", "\\x1F\\x8B\\x08"),
    BZIP2("a bzip2 archive", "BZh\\d1AY"),
    XZ("an xz archive", "\\xFD7zXZ"),
    ZSTD("a Zstandard archive", "\\x28\\xB5\\x2F\\xFD"),
    SEVEN_ZIP("a 7-Zip archive", "7z\\xBC\\xAF"),
    TAR("a tar archive", ".{257}ustar[\\x00 ][0 ][0\\x00]"),
    SQLITE("an SQLite database", "SQLite format 3\\x00"),
    ELF("an ELF executable", "\\x7FELF"),
    EXE("a DOS or Windows executable", "MZ.[\\x00\\x01]"),
    MACH_O("a Mach-O executable", "[\\xCE\\xCF]\\xFA\\xED\\xFE"),
    CLASS("a compiled Java class", "\\xCA\\xFE\\xBA\\xBE"),
    SCRIPT("a script for another interpreter", "#! ?/"),

    RIFF_PALETTE("a RIFF palette", "RIFF.{4}PAL "),
    TEXT_PALETTE("a palette", "(\\xEF\\xBB\\xBF)?(GIMP Palette|JASC-PAL|;paint\\.net Palette)"),
    BITMAP_FONT("a BDF or PSF font", "STARTFONT |\\x36\\x04[\\x00-\\x07]|\\x72\\xB5\\x4A\\x86"),
    PCF_FONT("a PCF font", "\\x01fcp"),
    OUTLINE_FONT("a TrueType or OpenType font", "(\\x00\\x01\\x00\\x00|OTTO)\\x00.{7}[A-Za-z/ 2]{4}|wOF[F2]"),
    INPUT_SCRIPT("an input script", "flyback-input \\d"),
    PHOSPHOR("a phosphor", "flyback-phosphor \\d");

    /** How many bytes of a file the signatures are matched against. */
    public static final int HEAD_BYTES = 512;

    private final String description;
    private final Pattern signature;

    FileFormat(String description, String signature) {
        this.description = description;
        this.signature = Pattern.compile(signature, Pattern.DOTALL);
    }

    public static Optional<FileFormat> of(byte[] bytes) {
        return at(bytes, 0);
    }

    /** The format of a file that starts at an offset, which may be the end of the bytes. */
    public static Optional<FileFormat> at(byte[] bytes, int offset) {
        String head =
                new String(bytes, offset, Math.min(HEAD_BYTES, bytes.length - offset), StandardCharsets.ISO_8859_1);
        return Arrays.stream(values())
                .filter(format -> format.signature.matcher(head).lookingAt())
                .findFirst();
    }

    /** Describes the bytes' format, as far as it can be recognised, in words that can follow "this is". */
    public static String describe(byte[] bytes) {
        if (bytes.length == 0) {
            return "an empty file";
        }
        return of(bytes)
                .map(FileFormat::description)
                .orElseGet(() -> TextFile.isText(bytes) ? "plain text" : "binary data of no known format");
    }

    /** A noun with its article, such as "a WAV sound". */
    public String description() {
        return description;
    }

    /** Whether this is one of the picture formats that Flyback reads. */
    public boolean isReadablePicture() {
        return switch (this) {
            case PNG, GIF, JPEG, BMP, PCX, TIFF, IFF -> true;
            default -> false;
        };
    }
}
