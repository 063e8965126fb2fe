package flyback.monitor.panel;

import flyback.monitor.light.Decay;
import flyback.monitor.light.Phosphor;
import flyback.monitor.light.Phosphor.Emitter;
import flyback.signal.refusal.Names;
import java.util.List;

/** The colours of the panels, in CIE 1931, and the afterglow of those that have a phosphor. All are estimates. */
final class Emitters {
    /** In seconds. An emitter with no longer a time constant is taken to have no afterglow. */
    static final double INSTANT_SECONDS = 1e-7;

    /** The emitters of a colour panel, in order. */
    static final List<String> COLOURS = List.of("red", "green", "blue");

    private static final Decay NONE = Decay.exponential(1, INSTANT_SECONDS);

    /** The lines of neon, of which the strongest is at 585 nm. */
    private static final Emitter NEON = new Emitter(0.595, 0.385, 1, NONE);

    /** ZnS:Mn. */
    private static final Emitter MANGANESE = new Emitter(0.52, 0.48, 1, toTenth(1e-3));

    private static final List<Emitter> PLASMA_PHOSPHORS = List.of(
            new Emitter(0.65, 0.335, 1, toTenth(6e-3)),
            new Emitter(0.26, 0.66, 1, toTenth(8e-3)),
            new Emitter(0.148, 0.065, 1, toTenth(0.5e-3)));

    /** 625, 525 and 470 nm. */
    private static final List<Emitter> DIODES = List.of(
            new Emitter(0.69, 0.305, 1, NONE), new Emitter(0.19, 0.72, 1, NONE), new Emitter(0.135, 0.065, 1, NONE));

    /** The primaries of sRGB. */
    private static final List<Emitter> FILTERS = List.of(
            new Emitter(0.64, 0.33, 1, NONE), new Emitter(0.30, 0.60, 1, NONE), new Emitter(0.15, 0.06, 1, NONE));

    /** The two states of a passive LCD, by each kind of light. Their colours come from the crystal's birefringence. */
    private static final Emitter BACKLIT_CLEAR = new Emitter(0.305, 0.335, 1, NONE);

    private static final Emitter BACKLIT_DARK = new Emitter(0.16, 0.085, 0.035, NONE);
    private static final Emitter REFLECTED_CLEAR = new Emitter(0.36, 0.44, 1, NONE);
    private static final Emitter REFLECTED_DARK = new Emitter(0.2, 0.2, 0.015, NONE);

    private Emitters() {}

    /** A passive LCD has three: the gaps between its cells, which are never selected, and the clear and dark states. */
    static Phosphor of(PanelType type, Illumination illumination) {
        List<Emitter> emitters =
                switch (type) {
                    case PLASMA, PLATO -> List.of(NEON);
                    case PDP -> PLASMA_PHOSPHORS;
                    case EL -> List.of(MANGANESE);
                    case LED -> DIODES;
                    case STN ->
                        illumination == Illumination.BACKLIGHT
                                ? List.of(BACKLIT_DARK, BACKLIT_CLEAR, BACKLIT_DARK)
                                : List.of(REFLECTED_CLEAR, REFLECTED_CLEAR, REFLECTED_DARK);
                    case TFT -> FILTERS;
                };
        return new Phosphor(Names.of(type), type.summary(), type.colour(), emitters);
    }

    private static Decay toTenth(double seconds) {
        return Decay.exponential(1, seconds / Math.log(10));
    }
}
