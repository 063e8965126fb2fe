package flyback.monitor.panel;

import flyback.monitor.panel.Aperture.Layout;
import flyback.signal.picture.AspectRatio;
import java.math.BigInteger;

/** A kind of panel, with its grid of square cells. The apertures are estimates. */
public enum PanelType {
    PLASMA("neon plasma, refreshed a row at a time", 640, 480, new Aperture(Layout.SINGLE, 0.72f, 0.72f, 0.2f)),
    PLATO("PLATO's neon plasma, whose cells remember", 512, 512, new Aperture(Layout.SINGLE, 0.74f, 0.74f, 0.37f)),
    PDP("colour plasma with eight sub-fields", 852, 480, new Aperture(Layout.STRIPES, 0.27f, 0.74f, 0.11f)),
    EL("thin-film electroluminescent", 640, 400, new Aperture(Layout.SINGLE, 0.74f, 0.74f, 0.02f)),
    LED("a multiplexed LED matrix", 128, 96, new Aperture(Layout.SINGLE, 0.7f, 0.7f, 0.35f)),
    STN("a passive LCD", 640, 480, new Aperture(Layout.SURROUNDED, 0.95f, 0.95f, 0.02f)),
    TFT("an active LCD", 640, 480, new Aperture(Layout.STRIPES, 0.28f, 0.86f, 0.03f));

    private final String summary;
    private final int columns;
    private final int rows;

    @SuppressWarnings("ImmutableEnumChecker") // It is a record of numbers.
    private final Aperture aperture;

    PanelType(String summary, int columns, int rows, Aperture aperture) {
        this.summary = summary;
        this.columns = columns;
        this.rows = rows;
        this.aperture = aperture;
    }

    public String summary() {
        return summary;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public Aperture aperture() {
        return aperture;
    }

    public AspectRatio shape() {
        int common = BigInteger.valueOf(columns).gcd(BigInteger.valueOf(rows)).intValue();
        return new AspectRatio(columns / common, rows / common);
    }

    /** Whether each cell has a red, a green and a blue part. */
    public boolean colour() {
        return this == PDP || this == LED || this == TFT;
    }

    /** Whether its cells pass light from elsewhere, and make none. */
    public boolean liquidCrystal() {
        return this == STN || this == TFT;
    }
}
