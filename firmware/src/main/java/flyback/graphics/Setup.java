package flyback.graphics;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The machine that a {@link DisplayProgram} asks for. Each element is written as the command-line option of the same
 * name is, and that option overrides it. An empty string or a zero leaves the default.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Setup {
    /**
     * The kind of display: {@code raster} (the default), {@code vector} or {@code storage}. Several, separated by
     * commas, are shown side by side.
     */
    String display() default "";

    /** The video mode: a name from {@code flyback modes}, or an X11 modeline. The default is {@code vga}. */
    String mode() default "";

    /** Bits per pixel: 1, 2, 4, 6 or 8 (the default) with a lookup table, or 3, 16 or 24 for direct colour. */
    int depth() default 0;

    /** The number of pages of video memory, from 1 (the default) to 4. Use 2 for double buffering. */
    int pages() default 0;

    /** 1 (the default), or 2 for a second raster display with its own memory, lookup table and monitor. */
    int heads() default 0;

    /** The bits in each gun's digital-to-analogue converter, from 1 to 8. */
    int dac() default 0;

    /** How video memory is shared: {@code dual}, {@code single} or {@code snow}. */
    String memory() default "";

    /** The time of one memory access, such as {@code 200ns}. */
    String memoryCycle() default "";

    /** How many pixels the video controller reads from memory at a time, from 1 to 256. */
    int fetch() default 0;

    /** The display processor's clock, in MHz. The default is 50. */
    double clock() default 0;

    /**
     * An image, an animated GIF or a folder of images that shows wherever a pixel has the value of the KEY register.
     * The path is relative to the program's file.
     */
    String mix() default "";

    /** The highest refresh rate of a random-scan display, from 1 to 1000 Hz. The default is 60. */
    double refresh() default 0;

    /** A palette file, which fills the lookup table at power-on. */
    String palette() default "";

    /** A BDF or PSF file in place of the bitmap font, or a Hershey file in place of the stroke font. */
    String font() default "";

    /** The touch panel: {@code optical} or {@code resistive}. */
    String touch() default "";

    /** How many times a second the light of the room fires the light pen, up to 1000. */
    double falseHits() default 0;

    /** The seed for the random times of the light pen's {@link #falseHits}. */
    int penSeed() default 0;

    /** A monitor or flat panel from {@code flyback tubes}. Several, separated by commas, show the same signal. */
    String monitor() default "";

    /** The columns and rows of a media wall, such as {@code 3x3}. */
    String wall() default "";

    /** Whether a wall's pictures meet, with no cabinets between them. */
    boolean noMullions() default false;

    /** A phosphor from {@code flyback tubes}, such as {@code P39}, or a phosphor file. */
    String phosphor() default "";

    /** The mask of a colour tube: {@code delta}, {@code inline}, {@code grille} or {@code none}. */
    String mask() default "";

    /** The monitor's brightness control, from -1 to 1. It is added to the video level, in which white is 1. */
    double brightness() default 0;

    /** The monitor's contrast control, up to 4. It multiplies the video level. Zero leaves the default of 1. */
    double contrast() default 0;

    /** The monitor's focus control, from 0.25 to 8. It multiplies the width of the spot. */
    double focus() default 0;

    /** Whether the beam can be seen when it should be blanked. */
    boolean retrace() default false;

    /** How many times a second the plasma, EL or LED panel scans its rows, from 10 to 240. */
    double scanRate() default 0;

    /** The time that an LCD takes to rise from 10% to 90%, such as {@code 25ms}. */
    String response() default "";

    /** How many rows of the passive LCD share one set of column drivers, from 2 to 480. */
    int multiplex() default 0;

    /** Where the passive LCD's light comes from: {@code backlight} or {@code room}. */
    String litBy() default "";

    /** How many cells of a row PLATO's panel changes at once, from 1 to 512. */
    int writeWidth() default 0;

    /**
     * The cable to the monitor: {@code rgb} (the default), {@code svideo}, {@code composite} or {@code rf}. Several,
     * separated by commas, are shown side by side.
     */
    String cable() default "";

    /**
     * The filter that separates colour from luminance on composite and RF: {@code notch} (the default) or {@code comb}.
     */
    String decoder() default "";

    /** Turns the decoder's hues, in degrees from -180 to 180. */
    double tint() default 0;

    /** Multiplies the colour decoder's saturation, from 0 to 4. Zero gives grey, instead of the default. */
    double colour() default 1;

    /** The RF cable's signal-to-noise ratio, from -20 to 100 dB. Zero means 0 dB, instead of the default. */
    double signalStrength() default 38;

    /** The strength of the RF cable's echo, from -0.5 to 0.5. Zero means no echo, instead of the default. */
    double ghost() default 0.08;

    /** Detunes the line oscillator, in per cent from -20 to 20. */
    double horizontalHold() default 0;

    /** Detunes the field oscillator, in per cent from -20 to 20. */
    double verticalHold() default 0;

    /** The motion that the viewer's eye follows, in pixels a second to the right and up, such as {@code "480,0"}. */
    String pursuit() default "";

    /** What is seen through shutter glasses: {@code anaglyph}, {@code pair}, {@code left} or {@code right}. */
    String stereo() default "";

    /** Whether the display is random scan at 30 passes a second, seen in a varifocal mirror. */
    boolean varifocal() default false;

    /** The X,Y of the viewer's head at the varifocal mirror, up to 300 mm each way, such as {@code "200,0"}. */
    String viewpoint() default "";
}
