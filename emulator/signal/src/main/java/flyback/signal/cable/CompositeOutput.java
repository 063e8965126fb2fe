package flyback.signal.cable;

import flyback.signal.composite.CompositeSink;

/** An output that carries composite video, as samples. */
public interface CompositeOutput extends Output {
    Connection connect(CompositeSink sink);

    @Override
    default Connection connect(Receiver receiver) {
        return connect(receiver.compositeInput());
    }
}
