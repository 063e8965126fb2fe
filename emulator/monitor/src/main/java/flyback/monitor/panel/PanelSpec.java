package flyback.monitor.panel;

import flyback.monitor.light.Phosphor;
import flyback.monitor.light.ScreenSpec;
import flyback.signal.picture.AspectRatio;
import flyback.signal.time.Time;
import java.util.OptionalDouble;

/**
 * How a panel is built and how its knobs are set.
 *
 * @param brightness added to the drive, where full drive is 1
 * @param contrast multiplies the drive
 * @param keepsStrokes whether strokes stay until an erase, as a storage display expects, or last for one pass
 */
public record PanelSpec(PanelType type, PanelOptions options, double brightness, double contrast, boolean keepsStrokes)
        implements ScreenSpec {
    /** In hertz: the scan of neon plasma, and of an LCD that cannot follow the signal's. */
    private static final double USUAL_SCAN_HERTZ = 60;

    /** A panel with its usual options, and its knobs at their normal settings. */
    public static PanelSpec of(PanelType type) {
        return of(type, PanelOptions.USUAL);
    }

    public static PanelSpec of(PanelType type, PanelOptions options) {
        return new PanelSpec(type, options, 0, 1, false);
    }

    @Override
    public Phosphor phosphor() {
        return Emitters.of(type, options.illumination());
    }

    @Override
    public AspectRatio shape() {
        return type.shape();
    }

    /** A panel keeps strokes on its own cells, whatever grid is asked for. */
    @Override
    public Panel build(int gridLines) {
        return new Panel(this);
    }

    /** Colour plasma follows only those signals whose rates are near its own. */
    @Override
    public OptionalDouble ownHertz() {
        return OptionalDouble.of(
                switch (type) {
                    case PLASMA, EL, LED, PDP -> 1 / Time.seconds(scan().framePicos());
                    case PLATO, STN, TFT -> Double.POSITIVE_INFINITY;
                });
    }

    /** The longest that the cells can take to show a new picture, once the signal has brought all of it. */
    public long settlingPicos() {
        return switch (type) {
            case PLASMA, EL, LED -> 2 * scan().framePicos();
            case PDP -> 3 * SubFields.USUAL_FIELD_PICOS;
            case PLATO -> CellAddresser.longestPicos(type, options.writeWidth());
            case STN, TFT -> scan().framePicos() + response().settlingPicos();
        };
    }

    /** How long an LCD takes to rise from 10% to 90%. */
    public long risePicos() {
        return Math.round(response().risePicos() * Math.log(9));
    }

    Cells cells() {
        return switch (type) {
            case PLASMA -> new PulsedCells(type, phosphor(), new PulseWidth(scan()));
            case PLATO -> new MemoryCells(type);
            case PDP -> new PulsedCells(type, phosphor(), new SubFields(type.rows()));
            case EL -> new PulsedCells(type, phosphor(), new FrameSkipping(scan()));
            case LED -> new PulsedCells(type, phosphor(), new BinaryCoding(scan()));
            case STN -> new PassiveCells(type, phosphor(), options.illumination(), response());
            case TFT -> new ActiveCells(type, response());
        };
    }

    /** The active LCD's rows follow a raster's lines. Strokes have none, so it then scans them from its store. */
    Controller controller(RowLog log, boolean strokes) {
        return switch (type) {
            case PLASMA, EL, LED -> new RowDriver(log, scan());
            case PLATO -> new CellAddresser(log, type, options.writeWidth());
            case PDP -> new FieldStore(log, type);
            case STN -> new PassiveDriver(log, type, scan(), options.illumination());
            case TFT -> new RowDriver(log, strokes ? scan() : null);
        };
    }

    private RowScan scan() {
        return switch (type) {
            case PLASMA -> RowScan.at(options.scanHertz().orElse(USUAL_SCAN_HERTZ), type.rows(), type.rows());
            case EL -> RowScan.at(options.scanHertz().orElse(FrameSkipping.USUAL_HERTZ), type.rows(), type.rows());
            case LED -> BinaryCoding.scan(options.scanHertz(), type.rows());
            case STN -> RowScan.at(USUAL_SCAN_HERTZ, type.rows(), options.multiplex());
            case PLATO, PDP, TFT -> RowScan.at(USUAL_SCAN_HERTZ, type.rows(), type.rows());
        };
    }

    private Response response() {
        Response usual =
                type == PanelType.TFT ? ActiveCells.USUAL_RESPONSE : PassiveCells.usualResponse(options.illumination());
        return options.responsePicos().isPresent()
                ? usual.risingIn(options.responsePicos().getAsLong())
                : usual;
    }
}
