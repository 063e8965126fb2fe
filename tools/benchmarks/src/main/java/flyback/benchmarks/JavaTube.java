package flyback.benchmarks;

import flyback.firmware.fonts.RomFonts;
import flyback.instruments.view.Photographer;
import flyback.instruments.view.Viewer;
import flyback.monitor.optics.Framing;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Size;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.Viewing;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One frame of a moving picture, from the program through P22 and the face to 640 x 480 pixels. */
@State(Scope.Thread)
public class JavaTube {
    private static final Size SIZE = new Size(640, 480);

    private final Run run = Workloads.start(Workloads.MOVING_PICTURE);
    private final Viewer viewer = Viewing.of(SIZE).connect(run);
    private final Photographer photographer =
            new Photographer(List.of(viewer), SIZE, Framing.WHOLE, RomFonts.FONTS.stroke());

    @Benchmark
    public Picture flyback() {
        Workloads.frame(run);
        return photographer.take(each -> each.look(1));
    }
}
