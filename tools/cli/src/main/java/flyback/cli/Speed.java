package flyback.cli;

import flyback.toolchain.settings.SettingValues;

/** The value of {@code --speed}, in emulated seconds for each real second. */
record Speed(double factor) {
    static final Speed REAL_TIME = new Speed(1);

    /** Accepts 1e-9 to 100. At the slowest, a dot of vga lasts 40 seconds. */
    static Speed parse(String text) {
        return new Speed(SettingValues.decimal("the speed", text, 1e-9, 100));
    }
}
