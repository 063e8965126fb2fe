package flyback.machine.controller;

/** One direction of a video mode, as a modeline gives it: in dots across, or in scan lines down. */
public record AxisTiming(int visible, int syncStart, int syncEnd, int total, boolean positiveSync) {
    public int frontPorch() {
        return syncStart - visible;
    }

    public int syncWidth() {
        return syncEnd - syncStart;
    }

    public int backPorch() {
        return total - syncEnd;
    }

    public int blanking() {
        return total - visible;
    }

    /** The vertical timing that results when each line is scanned {@code scans} times. */
    AxisTiming times(int scans) {
        return new AxisTiming(scans * visible, scans * syncStart, scans * syncEnd, scans * total, positiveSync);
    }
}
