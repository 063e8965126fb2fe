package flyback.toolchain.settings;

/** What the display processor drives. */
public enum DisplayKind {
    RASTER
}
