package flyback.machine.cpu.pdp11;

import flyback.signal.time.Time;
import java.util.function.IntConsumer;

/**
 * A DL11, or the console's interface, which has the same four registers: the receiver's status and data, and the
 * transmitter's. Times are in picoseconds.
 */
final class SerialLine {
    static final int BYTES = 010;

    /** Ten bits at 9600 baud. The real speed was chosen with a switch. */
    private static final long CHARACTER_PICOS = Time.SECOND / 960;

    private final StatusRegister receiver;
    private final StatusRegister transmitter;
    private final IntConsumer far;
    private int received;
    private long sentAt = Time.NEVER;

    /** The transmitter's vector follows the receiver's. The far end is given each byte that is sent. */
    SerialLine(int receiverVector, IntConsumer far) {
        this.far = far;
        receiver = new StatusRegister(receiverVector, false);
        transmitter = new StatusRegister(receiverVector + 4, true);
    }

    StatusRegister receiver() {
        return receiver;
    }

    StatusRegister transmitter() {
        return transmitter;
    }

    /** Reads the register at an even offset from the first. */
    int read(int offset) {
        if (offset == 2) {
            receiver.setReady(false);
            return received;
        }
        return offset == 0 ? receiver.read() : offset == 4 ? transmitter.read() : 0;
    }

    void write(long time, int offset, int lowByte) {
        switch (offset) {
            case 0 -> receiver.write(lowByte);
            case 2 -> receiver.setReady(false);
            case 4 -> transmitter.write(lowByte);
            default -> {
                far.accept(lowByte);
                transmitter.setReady(false);
                sentAt = time + CHARACTER_PICOS;
            }
        }
    }

    void receive(int code) {
        received = code;
        receiver.setReady(true);
    }

    /** When the character that is being sent will have gone, or {@link Time#NEVER}. */
    long nextPicos() {
        return sentAt;
    }

    /** Does what is due up to and including a time. */
    void advance(long time) {
        if (sentAt <= time) {
            sentAt = Time.NEVER;
            transmitter.setReady(true);
        }
    }

    void reset() {
        receiver.write(0);
        receiver.setReady(false);
        transmitter.write(0);
        transmitter.setReady(true);
        sentAt = Time.NEVER;
    }
}
