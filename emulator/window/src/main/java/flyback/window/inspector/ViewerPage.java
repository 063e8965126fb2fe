package flyback.window.inspector;

import flyback.monitor.gaze.Pursuit;
import flyback.window.app.ViewerMenu;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;
import java.util.Locale;

/** The page of the Set-up panel that shows the {@link ViewerMenu}. */
final class ViewerPage {
    private final ViewerMenu menu;

    ViewerPage(ViewerMenu menu) {
        this.menu = menu;
    }

    /** Lays the page out, and says whether the user changed anything. */
    boolean show(Widgets ui) {
        String stereo = menu.stereo();
        Pursuit pursuit = menu.pursuit();
        ui.text("stereo", Colours.QUIET);
        ui.row(ViewerMenu.STEREO_VIEWS.size());
        for (String view : ViewerMenu.STEREO_VIEWS) {
            if (ui.choice(view, view.equals(stereo))) {
                menu.selectStereo(view);
            }
        }
        int right = slide(ui, "to the right", pursuit.dx());
        int up = slide(ui, "upwards", pursuit.dy());
        if (right != menu.stepOf(pursuit.dx()) || up != menu.stepOf(pursuit.dy())) {
            menu.follow(right, up);
        }
        ui.row(1);
        if (ui.choice("Keep the eye still", !pursuit.moves())) {
            menu.follow(0, 0);
        }
        return !menu.stereo().equals(stereo) || !menu.pursuit().equals(pursuit);
    }

    /** Returns where the slider is now, in pixels a refresh. */
    private int slide(Widgets ui, String direction, double speed) {
        int step = menu.stepOf(speed);
        ui.text(
                String.format(Locale.ROOT, "pursuit %s: %.0f px/s, %d a refresh", direction, speed, step),
                Colours.QUIET);
        ui.row(1);
        return Math.round(ui.slider(-ViewerMenu.FASTEST, step, ViewerMenu.FASTEST, 1));
    }
}
