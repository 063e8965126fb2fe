package flyback.machine.drawing.scanconversion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Collects what a scan converter emits, in order. */
final class Plot implements SpanSink {
    static final Clip EVERYWHERE = new Clip(-70_000, -70_000, 70_000, 70_000);

    static final Comparator<Pixel> ORDER = Comparator.comparingInt(Pixel::y).thenComparingInt(Pixel::x);

    record Pixel(int x, int y) {}

    final List<Pixel> pixels = new ArrayList<>();

    static List<Pixel> of(Consumer<SpanSink> drawing) {
        Plot plot = new Plot();
        drawing.accept(plot);
        return plot.pixels;
    }

    static List<Pixel> list(int... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Pixel(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }

    static List<Pixel> crop(List<Pixel> pixels, Clip clip) {
        return pixels.stream()
                .filter(pixel -> clip.contains(pixel.x(), pixel.y()))
                .toList();
    }

    @Override
    public void span(int x, int y, int length) {
        for (int i = 0; i < length; i++) {
            pixels.add(new Pixel(x + i, y));
        }
    }

    @Override
    public DecisionTrace trace() {
        return DecisionTrace.NONE;
    }

    @Override
    public void steps(int count) {
        // A plot keeps no time.
    }
}
