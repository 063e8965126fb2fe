package flyback.instruments.inside;

import flyback.monitor.light.ScreenSpec;
import flyback.monitor.optics.Mask;
import flyback.monitor.optics.MonitorModel;
import flyback.monitor.tube.TubeSpec;
import flyback.signal.xy.Ink;
import java.util.List;
import java.util.Optional;

/**
 * The parts of one monitor's tube, and what its guns are doing.
 *
 * @param mask {@link Mask#NONE} unless it has three guns
 * @param plates whether it is deflected by plates, and not by a yoke
 * @param showsRetrace whether it is set to show the blanked beam dimly, which the currents leave out
 * @param currents the beam current of each gun, with full drive at the knobs' normal settings as 1. Three guns are in
 *     the order red, green, blue
 * @param greenShare the share of a beam-penetration tube's light that comes from its green layer; 0 for any other tube
 */
public record TubeState(
        Kind kind,
        Mask mask,
        boolean plates,
        boolean showsRetrace,
        BeamSignal beam,
        List<Double> currents,
        double greenShare) {
    /** How a tube makes its colour, or keeps its picture. */
    public enum Kind {
        THREE_GUNS,
        MONOCHROME,
        PENETRATION,
        STORAGE
    }

    /** The state of a screen that is driven by a beam's signal; empty if the screen is not a tube. */
    public static Optional<TubeState> of(ScreenSpec screen, MonitorModel monitor, BeamSignal beam) {
        if (!(screen instanceof TubeSpec spec)) {
            return Optional.empty();
        }
        Kind kind = kindOf(spec);
        double red = current(spec, beam, 0);
        double green = current(spec, beam, 1);
        List<Double> currents =
                switch (kind) {
                    case THREE_GUNS -> List.of(red, green, current(spec, beam, 2));
                    case PENETRATION -> List.of(Math.max(red, green));
                    case MONOCHROME, STORAGE -> List.of(Math.max(red, Math.max(green, current(spec, beam, 2))));
                };
        return Optional.of(new TubeState(
                kind,
                kind == Kind.THREE_GUNS ? monitor.triads().mask() : Mask.NONE,
                hasPlates(monitor),
                spec.showsRetrace(),
                beam,
                currents,
                kind == Kind.PENETRATION && green > 0 ? green / (red + green) : 0));
    }

    /** Whether a monitor is deflected by plates. Only the oscilloscope is, and only it has a graticule. */
    public static boolean hasPlates(MonitorModel monitor) {
        return monitor.cabinet() == MonitorModel.Cabinet.GRATICULE;
    }

    /** Whether any gun is sending electrons to the face. */
    public boolean lit() {
        return currents.stream().anyMatch(current -> current > 0);
    }

    /** How bright a beam current looks, from 0 to 1: the inverse of the guns' response. */
    public static float lightness(double current) {
        return (float) Math.min(1, Math.pow(current, 1 / TubeSpec.GAMMA));
    }

    /** How hard a drive of 0xRRGGBB drives a tube that has one gun, from 0 to 1. */
    public static float singleDrive(int rgb) {
        return (float) TubeSpec.singleDrive(rgb);
    }

    private static Kind kindOf(TubeSpec spec) {
        if (spec.storage()) {
            return Kind.STORAGE;
        }
        if (spec.phosphor().penetration()) {
            return Kind.PENETRATION;
        }
        return spec.phosphor().colour() ? Kind.THREE_GUNS : Kind.MONOCHROME;
    }

    /** The current that reaches one of the phosphor's emitters. */
    private static double current(TubeSpec spec, BeamSignal beam, int emitter) {
        if (!beam.unblanked()) {
            return 0;
        }
        if (beam.stroke().isPresent()) {
            Ink ink = beam.stroke().get().stroke().ink();
            return spec.current(ink) * spec.gunShare(ink, emitter);
        }
        return spec.dotCurrent(beam.drive(), emitter);
    }
}
