package flyback.machine.display.vector;

import flyback.machine.drawing.Attributes;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Time;
import flyback.signal.xy.Ink;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns a colour and the attributes into an {@link Ink}, and gives the time that a beam-penetration tube takes to
 * change colour.
 */
final class Gun {
    /**
     * Swinging the anode between voltages. An estimate: reports run from tens of microseconds to over a millisecond.
     */
    private static final long COLOUR_SWITCH = 150 * Time.MICROSECOND;

    private static final int LEVELS = Attributes.FULL_INTENSITY + 1;

    /** The four colours of beam penetration, as mixes of its red and green layers. */
    private static final int RED = 0xFF0000;

    private static final int ORANGE = 0xFF8000;
    private static final int YELLOW = 0xFFD000;
    private static final int GREEN = 0x00FF00;

    /** How many inks are cached, so that a pass which repeats the last one allocates nothing. */
    private static final int MOST_KEPT = 512;

    private final List<Ink> kept = new ArrayList<>();
    private final boolean penetration;
    private Ink ink = new Ink(1, GREEN, false, false);

    Gun(boolean penetration) {
        this.penetration = penetration;
    }

    Ink ink() {
        return ink;
    }

    /**
     * Sets the ink. The brightest of the colour's levels scales the intensity, to the nearest eighth. Returns the time
     * that the change takes, in picoseconds.
     */
    long select(int rgb, Attributes attributes) {
        int brightest = Math.max(Rgb.red(rgb), Math.max(Rgb.green(rgb), Rgb.blue(rgb)));
        float intensity = Math.round(brightest / 255f * (attributes.get(Opcode.INTENSITY) + 1)) / (float) LEVELS;
        int hue = intensity == 0 ? ink.hue() : hue(rgb, brightest);
        boolean switched = penetration && hue != ink.hue();
        boolean defocused = attributes.on(Opcode.DEFOCUS);
        boolean writeThrough = attributes.on(Opcode.WRITE_THROUGH);
        if (!is(ink, intensity, hue, defocused, writeThrough)) {
            ink = made(intensity, hue, defocused, writeThrough);
        }
        return switched ? COLOUR_SWITCH : 0;
    }

    /** The present ink at a share of its beam current, from 0 to 1. The present ink stays as it is. */
    Ink dimmed(float share) {
        return made(ink.intensity() * share, ink.hue(), ink.defocused(), ink.writeThrough());
    }

    private Ink made(float intensity, int hue, boolean defocused, boolean writeThrough) {
        for (int i = 0; i < kept.size(); i++) {
            if (is(kept.get(i), intensity, hue, defocused, writeThrough)) {
                return kept.get(i);
            }
        }
        if (kept.size() == MOST_KEPT) {
            kept.clear();
        }
        kept.add(new Ink(intensity, hue, defocused, writeThrough));
        return kept.get(kept.size() - 1);
    }

    private static boolean is(Ink ink, float intensity, int hue, boolean defocused, boolean writeThrough) {
        return hue == ink.hue()
                && intensity == ink.intensity()
                && defocused == ink.defocused()
                && writeThrough == ink.writeThrough();
    }

    private int hue(int rgb, int brightest) {
        if (!penetration) {
            return Rgb.of(
                    Rgb.red(rgb) * 255 / brightest, Rgb.green(rgb) * 255 / brightest, Rgb.blue(rgb) * 255 / brightest);
        }
        // There is no blue, so the balance of red and green decides.
        int red = Rgb.red(rgb);
        int green = Rgb.green(rgb);
        if (2 * red <= green || red == 0) {
            return GREEN;
        }
        return 4 * green >= 3 * red ? YELLOW : 4 * green >= red ? ORANGE : RED;
    }
}
