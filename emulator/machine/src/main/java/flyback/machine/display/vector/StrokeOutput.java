package flyback.machine.display.vector;

import flyback.signal.cable.Connection;
import flyback.signal.cable.Listeners;
import flyback.signal.cable.XyOutput;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import flyback.signal.xy.XySink;

/** A vector generator's socket, which hands each thing that the beam does to every listener. */
final class StrokeOutput implements XyOutput {
    private final Listeners<XySink> sinks = new Listeners<>();
    private final Extent extent;

    StrokeOutput(Extent extent) {
        this.extent = extent;
    }

    /** The range of the coordinates has held since power-on, whenever a listener comes. */
    @Override
    public Connection connect(XySink sink) {
        sink.start(0, extent);
        return sinks.add(sink);
    }

    void stroke(Stroke stroke) {
        for (int i = 0; i < sinks.size(); i++) {
            sinks.get(i).stroke(stroke);
        }
    }

    boolean anyWantsMoves() {
        for (int i = 0; i < sinks.size(); i++) {
            if (sinks.get(i).wantsMoves()) {
                return true;
            }
        }
        return false;
    }

    void move(Stroke move) {
        for (int i = 0; i < sinks.size(); i++) {
            if (sinks.get(i).wantsMoves()) {
                sinks.get(i).move(move);
            }
        }
    }

    void refresh(long timePicos) {
        for (int i = 0; i < sinks.size(); i++) {
            sinks.get(i).refresh(timePicos);
        }
    }

    void erase(long timePicos, long durationPicos) {
        for (int i = 0; i < sinks.size(); i++) {
            sinks.get(i).erase(timePicos, durationPicos);
        }
    }
}
