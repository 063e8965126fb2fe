package flyback.cli;

import flyback.formats.files.BadInput;
import flyback.instruments.view.Socket;
import flyback.monitor.optics.Framing;
import flyback.monitor.optics.MonitorModel;
import flyback.signal.picture.Size;
import flyback.signal.refusal.Refusal;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunLength;
import flyback.toolchain.run.Station;
import flyback.toolchain.run.Viewing;
import flyback.toolchain.settings.SettingValues;
import flyback.toolchain.settings.Settings;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how the tube is looked at. */
final class ViewOptions {
    @Option(names = "--size", paramLabel = "WxH", description = "The size of the window or the picture, in pixels.")
    @Nullable
    Size size;

    @Option(
            names = "--speed",
            paramLabel = "FACTOR",
            description = "How fast emulated time passes; 1 is real time. In vga at 0.00001, the beam"
                    + " crosses a line in 3 s.")
    Speed speed = Speed.REAL_TIME;

    @Option(
            names = "--exposure",
            paramLabel = "TIME",
            description = "Shows what a camera with this exposure time sees, instead of an eye.")
    RunLength.@Nullable Span exposure;

    @Option(names = "--no-flicker", description = "Shows only whole frames, and dims the storage tube's flash.")
    boolean noFlicker;

    @Option(names = "--zoom", paramLabel = "N", description = "Magnifies the screen, from 1 to 100 times.")
    String zoom = "1";

    @Option(
            names = "--look-at",
            paramLabel = "X,Y",
            description = "The pixel that --zoom magnifies, from the lower left. Default: the middle.")
    @Nullable
    Point lookAt;

    /** The names of the options that were given for the eye or the camera alone. */
    List<String> givenForTheObserver() {
        return Stream.of(
                        exposure != null ? "--exposure" : "",
                        noFlicker ? "--no-flicker" : "",
                        zoom.equals("1") ? "" : "--zoom",
                        lookAt != null ? "--look-at" : "")
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** The part of each picture that is looked at. The sockets begin with those of the first picture. */
    Framing framing(List<Socket> sockets, MonitorModel monitor) {
        float magnification;
        try {
            magnification = (float) SettingValues.decimal("the zoom", zoom, 1, Framing.CLOSEST);
        } catch (Refusal refusal) {
            throw new BadInput("flyback: " + refusal.getMessage(), refusal);
        }
        if (lookAt == null) {
            return new Framing(magnification, 0, 0);
        }
        Point at = lookAt.requireOn(sockets.get(0).source().extent());
        return sockets.stream()
                .filter(socket -> socket.shows(at.x(), at.y()))
                .findFirst()
                .orElseThrow(() -> new BadInput("flyback: " + Socket.notShown(at.x(), at.y())))
                .framingOn(at.x(), at.y(), magnification, monitor);
    }

    /** Throws {@link BadInput} if the options conflict. The page is that of a storage tube, or 0 for the last. */
    Viewing viewing(Run run, Size monitorSize, int page) {
        if (exposure != null && noFlicker) {
            throw new BadInput("flyback: give --exposure or --no-flicker, not both; a camera shows"
                    + " whatever flicker there is");
        }
        return new Viewing(
                monitorSize,
                framing(
                        Station.of(run, Settings.NONE).stream()
                                .map(Station::socket)
                                .toList(),
                        run.settings().monitor()),
                exposure == null ? OptionalLong.empty() : OptionalLong.of(exposure.picos()),
                noFlicker,
                page);
    }
}
