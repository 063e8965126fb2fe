package flyback.monitor.optics;

import flyback.monitor.light.DeflectionErrors;
import flyback.monitor.panel.PanelType;
import flyback.monitor.sync.ScanGeometry;
import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Size;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The optics of a monitor. All the figures are estimates, tuned by eye.
 *
 * @param phosphor the name of its usual one; a panel has emitters of its own, and its own name here
 * @param glow the share of the light that scatters in the glass
 * @param curvature how far the edges bow
 * @param shape of the glass, and of the picture that fills it; a round cabinet hides all but a circle
 * @param panel empty if it has a tube
 */
public record MonitorModel(
        String name,
        String summary,
        String phosphor,
        Spot spot,
        Triads triads,
        float glow,
        float curvature,
        Cabinet cabinet,
        AspectRatio shape,
        DeflectionErrors deflection,
        Optional<PanelType> panel) {
    /** A monitor with a tube. */
    public MonitorModel(
            String name,
            String summary,
            String phosphor,
            Spot spot,
            Triads triads,
            float glow,
            float curvature,
            Cabinet cabinet,
            AspectRatio shape,
            DeflectionErrors deflection) {
        this(name, summary, phosphor, spot, triads, glow, curvature, cabinet, shape, deflection, Optional.empty());
    }

    /** A monitor with ideal deflection. */
    public MonitorModel(
            String name,
            String summary,
            String phosphor,
            Spot spot,
            Triads triads,
            float glow,
            float curvature,
            Cabinet cabinet,
            AspectRatio shape) {
        this(name, summary, phosphor, spot, triads, glow, curvature, cabinet, shape, DeflectionErrors.IDEAL);
    }
    /**
     * The size of the spot, as standard deviations in 480ths of the picture's height.
     *
     * @param dim in the middle of the picture, at a low beam current
     * @param bright the same at full current
     * @param corner the blur that deflection to a corner adds; its variance goes as the square of the deflection
     */
    public record Spot(float dim, float bright, float corner) {
        /** A spot that is as sharp in the corners as in the middle. */
        public Spot(float dim, float bright) {
            this(dim, bright, 0);
        }
    }

    /**
     * The colour dots.
     *
     * @param across how many groups of three there are along a row of the glass
     * @param misconvergence how far red and blue land from green at the edges, in 480ths of the height
     */
    public record Triads(Mask mask, int across, float misconvergence) {
        static final Triads NONE = new Triads(Mask.NONE, 700, 0);
    }

    /** What surrounds the picture. */
    public enum Cabinet {
        /** Nothing: the picture fills the image, and has no scan lines. */
        NONE,
        BOX,
        /** A box with lines ruled on the glass. */
        GRATICULE,
        ROUND
    }

    public static final MonitorModel VGA = new MonitorModel(
            "vga",
            "a 14-inch VGA monitor",
            "P22",
            new Spot(0.21f, 0.33f, 0.3f),
            new Triads(Mask.DELTA, 640, 0.25f),
            0.02f,
            0.020f,
            Cabinet.BOX,
            AspectRatio.STANDARD,
            DeflectionErrors.sagging(0.01));
    public static final MonitorModel TELEVISION = new MonitorModel(
            "tv",
            "a television",
            "P22",
            new Spot(0.34f, 0.5f, 0.4f),
            new Triads(Mask.IN_LINE, 380, 0.7f),
            0.025f,
            0.034f,
            Cabinet.BOX,
            AspectRatio.STANDARD,
            DeflectionErrors.sagging(0.04));
    public static final MonitorModel VECTOR = new MonitorModel(
            "vector",
            "a random-scan workstation",
            "P31",
            new Spot(0.36f, 0.5f, 0.45f),
            Triads.NONE,
            0.16f,
            0.014f,
            Cabinet.BOX,
            AspectRatio.STANDARD,
            DeflectionErrors.lagging(750_000, 0.55));
    /** The GT40's. It must follow the VT11's character dots, which come every 0.4 us, so its yoke is faster. */
    public static final MonitorModel VR14 = new MonitorModel(
            "vr14",
            "the GT40's monitor",
            "P39",
            VECTOR.spot(),
            Triads.NONE,
            VECTOR.glow(),
            VECTOR.curvature(),
            Cabinet.BOX,
            AspectRatio.STANDARD,
            DeflectionErrors.lagging(4_000_000, 0.7));

    public static final MonitorModel STORAGE = new MonitorModel(
            "storage",
            "a storage-tube terminal",
            "P1",
            new Spot(0.36f, 0.36f, 0.25f),
            Triads.NONE,
            0.07f,
            0.006f,
            Cabinet.BOX,
            AspectRatio.STANDARD);

    /** The tube of {@link #VGA}, with sync circuits that are made for one mode. */
    private static final MonitorModel FIXED = new MonitorModel(
            "fixed",
            "a fixed-frequency monitor, for 31.5 kHz and 60 Hz",
            VGA.phosphor,
            VGA.spot,
            VGA.triads,
            VGA.glow,
            VGA.curvature,
            VGA.cabinet,
            VGA.shape,
            VGA.deflection);

    /**
     * Its glass is about 520 mm wide, so a triad every 0.25 mm gives 2080 across. Its spot is as fine in proportion.
     */
    public static final MonitorModel LARGE = new MonitorModel(
            "large",
            "a 27-inch monitor, for 2048 x 1536 and 2560 x 2048",
            "P22",
            new Spot(0.065f, 0.1f, 0.08f),
            new Triads(Mask.DELTA, 2080, 0.1f),
            0.012f,
            0.008f,
            Cabinet.BOX,
            AspectRatio.STANDARD,
            DeflectionErrors.sagging(0.002));

    public static final List<MonitorModel> TUBES = List.of(
            VGA,
            new MonitorModel(
                    "studio",
                    "a flat aperture-grille monitor",
                    "P22",
                    new Spot(0.26f, 0.46f, 0.2f),
                    new Triads(Mask.GRILLE, 520, 0.1f),
                    0.012f,
                    0.004f,
                    Cabinet.BOX,
                    AspectRatio.STANDARD,
                    DeflectionErrors.sagging(0.002)),
            TELEVISION,
            new MonitorModel(
                    "terminal",
                    "a green terminal",
                    "P39",
                    new Spot(0.22f, 0.34f, 0.35f),
                    Triads.NONE,
                    0.06f,
                    0.036f,
                    Cabinet.BOX,
                    AspectRatio.STANDARD,
                    DeflectionErrors.sagging(0.02)),
            VECTOR,
            VR14,
            STORAGE,
            new MonitorModel(
                    "radar",
                    "a round radar scope",
                    "P7",
                    new Spot(0.6f, 0.9f, 0.7f),
                    Triads.NONE,
                    0.18f,
                    0,
                    Cabinet.ROUND,
                    AspectRatio.STANDARD,
                    DeflectionErrors.lagging(500_000, 0.7)),
            new MonitorModel(
                    "oscilloscope",
                    "an oscilloscope",
                    "P31",
                    new Spot(0.6f, 0.95f, 0.6f),
                    Triads.NONE,
                    0.2f,
                    0,
                    Cabinet.GRATICULE,
                    AspectRatio.STANDARD),
            new MonitorModel(
                    "plain",
                    "flat, sharp pixels with no glow",
                    "P22",
                    new Spot(0, 0),
                    Triads.NONE,
                    0,
                    0,
                    Cabinet.NONE,
                    AspectRatio.STANDARD),
            FIXED,
            LARGE);

    public static final List<MonitorModel> PANELS =
            Stream.of(PanelType.values()).map(MonitorModel::of).toList();

    public static final List<MonitorModel> ALL =
            Stream.concat(TUBES.stream(), PANELS.stream()).toList();

    /** A panel behind flat glass. Colour plasma's tinted filter and an LCD's polariser keep it from glowing. */
    public static MonitorModel of(PanelType type) {
        float glow =
                switch (type) {
                    case PLASMA, PLATO, LED -> 0.06f;
                    case EL -> 0.03f;
                    case PDP, STN, TFT -> 0;
                };
        return new MonitorModel(
                Names.of(type),
                type.summary(),
                Names.of(type),
                new Spot(0, 0),
                Triads.NONE,
                glow,
                0,
                Cabinet.BOX,
                type.shape(),
                DeflectionErrors.IDEAL,
                Optional.of(type));
    }

    /** Throws a {@link Refusal} for an unknown name, with the monitors that it describes, such as "lcd", if any. */
    public static MonitorModel parse(String name) {
        if (ALL.stream().noneMatch(model -> model.name.equalsIgnoreCase(name.strip()))) {
            String described = ALL.stream()
                    .filter(model -> model.describedBy(name.strip()))
                    .map(model -> "'" + model.name + "'")
                    .collect(Collectors.joining(" or "));
            if (!described.isEmpty()) {
                throw new Refusal("unknown monitor '" + name + "'; did you mean " + described + "?");
            }
        }
        return Names.find("monitor", name, ALL, MonitorModel::name, "flyback tubes");
    }

    /** Whether its summary has a word, of three letters or more. */
    private boolean describedBy(String word) {
        return word.length() >= 3 && Stream.of(summary.split("[ ,]+")).anyMatch(word::equalsIgnoreCase);
    }

    /** The one raster that it is made for on RGB; empty if it adjusts itself to any. */
    public Optional<ScanGeometry> fixedRaster() {
        return name.equals(FIXED.name) ? Optional.of(ScanGeometry.VGA) : Optional.empty();
    }

    /** The share of the glass that the picture takes. It leaves room for the border and the round corners. */
    public float fill() {
        return cabinet == Cabinet.NONE ? 1 : panel.isPresent() ? 0.98f : 0.945f;
    }

    /** The size of an image that has this monitor's shape and the given height in pixels. */
    public Size size(int height) {
        return new Size(shape.widthFor(height), height);
    }

    public MonitorModel withShape(AspectRatio newShape) {
        return new MonitorModel(
                name, summary, phosphor, spot, triads, glow, curvature, cabinet, newShape, deflection, panel);
    }

    public MonitorModel withMask(Mask mask) {
        return new MonitorModel(
                name,
                summary,
                phosphor,
                spot,
                new Triads(mask, triads.across(), mask == Mask.NONE ? 0 : triads.misconvergence()),
                glow,
                curvature,
                cabinet,
                shape,
                deflection,
                panel);
    }

    /** A copy with the spot's width multiplied by a factor. */
    public MonitorModel focused(float width) {
        return new MonitorModel(
                name,
                summary,
                phosphor,
                new Spot(spot.dim() * width, spot.bright() * width, spot.corner() * width),
                triads,
                glow,
                curvature,
                cabinet,
                shape,
                deflection,
                panel);
    }

    /** The same tube projected on to a flat screen with no frame, and regulated so that its picture just fills that. */
    public MonitorModel withoutCabinet() {
        return new MonitorModel(
                name, summary, phosphor, spot, triads, glow, 0, Cabinet.NONE, shape, DeflectionErrors.IDEAL, panel);
    }
}
