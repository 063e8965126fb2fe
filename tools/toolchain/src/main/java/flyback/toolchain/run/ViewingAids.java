package flyback.toolchain.run;

import flyback.formats.files.BadInput;
import flyback.monitor.gaze.SlicedView;
import flyback.monitor.light.ScreenSpec;
import flyback.monitor.light.ViewingAid;
import flyback.monitor.tube.TubeSpec;
import flyback.monitor.tube.VarifocalTube;
import flyback.signal.cable.SignalSource;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.ViewerSettings;
import java.util.Optional;

/** Builds what the viewer's settings put in the place of a plain screen. */
final class ViewingAids {
    private ViewingAids() {}

    /**
     * The station's screen as its viewer gets it; empty if that viewer just sits in front of it.
     *
     * @throws BadInput if the settings do not suit the signal or each other
     */
    static Optional<ViewingAid> of(Station station, ScreenSpec screen, int gridLines) {
        ViewerSettings viewer = station.settings().viewer();
        SignalSource source = station.socket().source();
        if (!viewer.plain() && station.socket().tile().isPresent()) {
            throw refusal(
                    station,
                    "a wall cannot be shown with "
                            + (viewer.varifocal()
                                    ? "varifocal"
                                    : viewer.stereo().isPresent() ? "stereo" : "pursuit")
                            + "; give --wall off, or turn that off");
        }
        if (viewer.varifocal()) {
            if (viewer.pursuit().moves()) {
                throw refusal(station, "a viewer cannot follow a motion in a varifocal mirror; give --pursuit off");
            }
            if (source.xyOutput().isEmpty() || !(screen instanceof TubeSpec tube) || tube.storage()) {
                throw refusal(
                        station,
                        "a varifocal mirror needs a tube that plots points, and so"
                                + " --display vector and a monitor that is not a panel");
            }
            return Optional.of(new VarifocalTube(tube, gridLines, viewer.head(), viewer.stereo()));
        }
        if (station.settings().get(Setting.VIEWPOINT).isPresent()) {
            throw refusal(station, "the viewpoint matters only in a varifocal mirror; add --varifocal");
        }
        if (viewer.stereo().isPresent() && source.stereoOutput().isEmpty()) {
            throw refusal(station, "shutter glasses need a stereo socket, and a signal from outside has none");
        }
        return !viewer.plain()
                ? Optional.of(new SlicedView(screen, gridLines, source::extent, viewer.pursuit(), viewer.stereo()))
                : Optional.empty();
    }

    private static BadInput refusal(Station station, String cause) {
        return new BadInput(station.run().program().name() + ": " + cause);
    }
}
