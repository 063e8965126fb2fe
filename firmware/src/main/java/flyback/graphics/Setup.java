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
    /** {@code raster}, {@code vector} or {@code storage}; or several, with commas, to stand side by side. */
    String display() default "";

    /** A mode's name, or an X11 modeline. */
    String mode() default "";

    /** Bits a pixel. */
    int depth() default 0;

    /** Pages of video memory, 1 to 4. */
    int pages() default 0;

    /** 2 for a second raster, with its own memory, lookup table and monitor. */
    int heads() default 0;

    /** Bits a gun in the DACs, 1 to 8. */
    int dac() default 0;

    /** How video memory is shared: {@code dual}, {@code single} or {@code snow}. */
    String memory() default "";

    /** The time of one memory access, such as {@code 200ns}. */
    String memoryCycle() default "";

    /** How many pixels the controller fetches at a time. */
    int fetch() default 0;

    /** The display processor's clock, in MHz. */
    double clock() default 0;

    /** An image, an animated GIF or a folder of images to mix with, relative to the program's file. */
    String mix() default "";

    /** The most passes a second that random scan makes. */
    double refresh() default 0;

    /** A palette file, which fills the lookup table at power-on. */
    String palette() default "";

    /** A BDF or PSF file in place of the bitmap font, or a Hershey file in place of the stroke font. */
    String font() default "";

    /** The touch panel: {@code optical} or {@code resistive}. */
    String touch() default "";

    /** How many times a second the light of the room fires the light pen, up to 1000. */
    double falseHits() default 0;

    /** Chooses the moments at which it does. */
    int penSeed() default 0;

    /** A monitor's name, which brings its phosphor, mask and optics; or several, with commas, on one signal. */
    String monitor() default "";

    /** The columns and rows of a media wall, such as {@code 3x3}. */
    String wall() default "";

    /** Whether a wall's pictures meet, with no cabinets between them. */
    boolean noMullions() default false;

    /** A phosphor's name, or a phosphor file. */
    String phosphor() default "";

    /** {@code delta}, {@code inline}, {@code grille} or {@code none}. */
    String mask() default "";

    /** Added to the drive, from -1 to 1. */
    double brightness() default 0;

    /** Multiplies the drive, up to 4. */
    double contrast() default 0;

    /** Multiplies the width of the spot, from 0.25 to 8. */
    double focus() default 0;

    /** Whether the beam can be seen when it should be blanked. */
    boolean retrace() default false;

    /** How many times a second the plasma, EL or LED panel scans its rows, from 10 to 240. */
    double scanRate() default 0;

    /** How long either LCD takes to rise from a tenth to nine tenths, such as {@code 25ms}. */
    String response() default "";

    /** How many rows of the passive LCD take turns, from 2 to 480. */
    int multiplex() default 0;

    /** Where the passive LCD's light comes from: {@code backlight} or {@code room}. */
    String litBy() default "";

    /** How many cells of a row PLATO's panel changes at once, from 1 to 512. */
    int writeWidth() default 0;

    /** {@code rgb}, {@code svideo}, {@code composite} or {@code rf}; or several, with commas, to stand side by side. */
    String cable() default "";

    /** {@code notch} or {@code comb}. */
    String decoder() default "";

    /** Turns the decoder's hues, in degrees from -180 to 180. */
    double tint() default 0;

    /** Multiplies the decoder's saturation, up to 4. Here zero is a value, and gives grey. */
    double colour() default 1;

    /** RF's ratio of signal to noise, in dB from -20 to 100. Here zero is a value. */
    double signalStrength() default 38;

    /** The strength of RF's echo, from -0.5 to 0.5. Here zero is a value. */
    double ghost() default 0.08;

    /** Detunes the line oscillator, in per cent from -20 to 20. */
    double horizontalHold() default 0;

    /** Detunes the field oscillator, in per cent from -20 to 20. */
    double verticalHold() default 0;

    /** The motion that the viewer follows, in pixels a second, such as {@code "480,0"}. */
    String pursuit() default "";

    /** What is seen through shutter glasses: {@code anaglyph}, {@code pair}, {@code left} or {@code right}. */
    String stereo() default "";

    /** Whether the display is random scan at 30 passes a second, seen in a varifocal mirror. */
    boolean varifocal() default false;

    /** Where the viewer is in front of that mirror, in millimetres, such as {@code "200,0"}. */
    String viewpoint() default "";
}
