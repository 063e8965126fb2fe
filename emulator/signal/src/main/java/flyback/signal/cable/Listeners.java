package flyback.signal.cable;

import java.util.ArrayList;
import java.util.List;

/**
 * The listeners on one output or test point, in the order in which they came. The source walks them by index, which
 * allocates nothing. It is for one thread.
 */
public final class Listeners<T> {
    private final List<T> listeners = new ArrayList<>();

    public Connection add(T listener) {
        listeners.add(listener);
        return () -> listeners.removeIf(listener::equals);
    }

    public boolean isEmpty() {
        return listeners.isEmpty();
    }

    public int size() {
        return listeners.size();
    }

    public T get(int index) {
        return listeners.get(index);
    }
}
