package flyback.machine.controller;

import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The modes that have names. */
public final class VideoModes {
    /** VESA DMT 0x04, with the borders counted as blanking. */
    public static final VideoMode VGA = named("vga", "25.175 640 656 752 800 480 490 492 525 -hsync -vsync");

    public static final List<VideoMode> ALL = List.of(
            VGA,
            // VESA DMT 0x09, 0x10, 0x0f and 0x23.
            named("svga", "40 800 840 968 1056 600 601 605 628 +hsync +vsync"),
            named("xga", "65 1024 1048 1184 1344 768 771 777 806 -hsync -vsync"),
            named("xga-i", "44.9 1024 1032 1208 1264 768 768 776 817 interlace +hsync +vsync"),
            named("sxga", "108 1280 1328 1440 1688 1024 1025 1028 1066 +hsync +vsync"),
            // The first of them at twice its dot clock, for field-sequential stereo.
            named("vga120", "50.35 640 656 752 800 480 490 492 525 -hsync -vsync"),
            // VESA CVT at 60 Hz with standard blanking, as the X server's cvt gives them.
            named("qxga", "267.25 2048 2208 2424 2800 1536 1539 1543 1592 -hsync +vsync"),
            named("qsxga", "449.75 2560 2768 3048 3536 2048 2051 2058 2121 -hsync +vsync"),
            // CTA-861 VIC 6, 21 and 8, without pixel repetition.
            named("ntsc", "13.5 720 739 801 858 480 488 494 525 interlace -hsync -vsync"),
            named("pal", "13.5 720 732 795 864 576 580 586 625 interlace -hsync -vsync"),
            named("240p", "13.5 720 739 801 858 240 244 247 262 -hsync -vsync"),
            // A dot for each quarter cycle of NTSC's subcarrier and 228 cycles a line, as in the CGA and the Apple II.
            named("ntsc228", "14.318182 640 724 791 912 200 224 227 262 -hsync -vsync"),
            // The VGA's mode 13h. No standard gives it; the totals agree with dosbox-staging's.
            new VideoMode("vga13", 25_175_000, VGA.across(), new AxisTiming(400, 412, 414, 449, true), false, 2, 2, 6));

    /** The modes with one pixel for each of a media wall's, such as {@code wall3x2}. */
    private static final Pattern WALL = Pattern.compile("(?i)wall([1-5])x([1-5])");

    private VideoModes() {}

    /** Reads a mode's name or a modeline, and throws a {@code Refusal} that names the cause if it is neither. */
    public static VideoMode parse(String text) {
        Matcher wall = WALL.matcher(text.strip());
        if (wall.matches()) {
            return wall(Integer.parseInt(wall.group(1)), Integer.parseInt(wall.group(2)));
        }
        if (text.strip().matches("(?i)wall[\\dx]*")) {
            throw new Refusal("there is no mode '" + text.strip() + "'; a wall's own modes are wall1x1 to wall5x5");
        }
        boolean oneWord = text.strip().chars().noneMatch(Modeline::isSpace);
        return oneWord
                ? Names.find("mode", text, ALL, VideoMode::name, "flyback modes")
                : Modeline.parse(text, "custom");
    }

    /** The mode as a modeline, with no name. */
    public static String modeline(VideoMode mode) {
        return Modeline.write(mode);
    }

    /** A modeline for the same picture, interlaced if the mode is progressive and progressive if it is interlaced. */
    public static String withOtherScan(VideoMode mode) {
        return Modeline.withOtherScan(mode);
    }

    /** What to tell the user of an interlaced mode whose vertical total is even, which the X server would change. */
    public static Optional<String> halfLineNotice(VideoMode mode) {
        int total = mode.down().total() / mode.scansPerRow();
        if (!mode.interlaced() || total % 2 == 1) {
            return Optional.empty();
        }
        return Optional.of("the vertical total of " + total + " is even, so the fields have no half line. The X server"
                + " would make it " + (total + 1) + "; for that, use '" + Modeline.withHalfLine(mode) + "'");
    }

    private static VideoMode named(String name, String modeline) {
        return Modeline.parse(modeline, name);
    }

    /** It is {@link #VGA} with every count multiplied, so that its frames keep step with those of the wall. */
    private static VideoMode wall(int columns, int rows) {
        return new VideoMode(
                "wall" + columns + "x" + rows,
                VGA.dotHertz() * columns * rows,
                VGA.across().times(columns),
                VGA.down().times(rows),
                false,
                1,
                1,
                VGA.dacBits());
    }
}
