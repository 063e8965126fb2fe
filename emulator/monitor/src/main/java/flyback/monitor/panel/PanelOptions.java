package flyback.monitor.panel;

import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * The choices that some panels offer. Each is read only by the panels that are named here.
 *
 * @param scanHertz how often neon plasma, EL or the LED matrix scans its rows; empty for the panel's usual rate
 * @param responsePicos how long either LCD takes to rise from 10% to 90%; empty for the panel's usual time
 * @param multiplex how many rows of the passive LCD share one set of column drivers
 * @param illumination of the passive LCD
 * @param writeWidth how many cells of a row PLATO's panel can light or erase at once
 */
public record PanelOptions(
        OptionalDouble scanHertz,
        OptionalLong responsePicos,
        int multiplex,
        Illumination illumination,
        int writeWidth) {
    /** The passive LCD is dual scan and backlit, and PLATO's panel takes a row at once. */
    public static final PanelOptions USUAL = new PanelOptions(
            OptionalDouble.empty(),
            OptionalLong.empty(),
            PanelType.STN.rows() / 2,
            Illumination.BACKLIGHT,
            PanelType.PLATO.columns());

    /** The fastest scan that can be asked for, in hertz. The EL panel's rows then have 10.4 us each. */
    public static final double FASTEST_SCAN_HERTZ = 240;
}
