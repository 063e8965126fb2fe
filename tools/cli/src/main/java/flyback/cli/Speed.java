package flyback.cli;

import flyback.toolchain.settings.Setting;

/** Emulated seconds in each real one. */
record Speed(double factor) {
    static final Speed REAL_TIME = new Speed(1);

    /** At the slowest, a dot of vga lasts 40 seconds. */
    static Speed parse(String text) {
        return new Speed(Setting.decimal("the speed", text, 1e-9, 100));
    }
}
