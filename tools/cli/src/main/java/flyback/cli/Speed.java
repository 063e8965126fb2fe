package flyback.cli;

/** Emulated seconds in each real one. */
record Speed(double factor) {
    static final Speed REAL_TIME = new Speed(1);

    /** A dot of vga then lasts 40 seconds. */
    private static final double SLOWEST = 1e-9;

    private static final double FASTEST = 100;

    static Speed parse(String text) {
        double factor = text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") ? Double.parseDouble(text) : 0;
        if (factor < SLOWEST || factor > FASTEST) {
            throw new IllegalArgumentException("the speed is '" + text + "', and must be a number from 1e-9 to 100");
        }
        return new Speed(factor);
    }
}
