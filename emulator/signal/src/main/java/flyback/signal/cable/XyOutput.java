package flyback.signal.cable;

import flyback.signal.xy.XySink;

/** An output that carries strokes. */
public interface XyOutput extends Output {
    Connection connect(XySink sink);

    @Override
    default Connection connect(Receiver receiver) {
        return connect(receiver.xyInput());
    }
}
