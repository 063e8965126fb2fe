package flyback.firmware.terminal;

/** The address registers of a Tektronix 4014. A byte that is left out keeps its value, except the extra one. */
final class TekAddress {
    private int highY;
    private int lowY;
    private int highX;
    private int lowX;
    private int extra;
    private boolean lowYSeen;
    private int pending;

    /** Takes a byte from 0x20 to 0x7F, and returns whether it completes an address. */
    boolean take(int code) {
        int data = code & 0x1F;
        extra = pending++ == 0 ? 0 : extra;
        if (code >= 0x60) {
            extra = lowYSeen ? lowY : extra;
            lowY = data;
            lowYSeen = true;
        } else if (code >= 0x40) {
            lowX = data;
            abandon();
            return true;
        } else if (lowYSeen) {
            highX = data;
        } else {
            highY = data;
        }
        return false;
    }

    boolean begun() {
        return pending > 0;
    }

    /** Ends an unfinished address, and returns how many of its bytes had arrived. */
    int abandon() {
        int lost = pending;
        pending = 0;
        lowYSeen = false;
        return lost;
    }

    int x() {
        return highX << 7 | lowX << 2 | extra & 3;
    }

    int y() {
        return highY << 7 | lowY << 2 | extra >> 2 & 3;
    }
}
