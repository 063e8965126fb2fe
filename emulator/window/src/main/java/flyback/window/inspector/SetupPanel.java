package flyback.window.inspector;

import flyback.window.app.CableMenu;
import flyback.window.app.SetupMenu;
import flyback.window.app.ViewerMenu;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;
import java.util.List;

/**
 * Shows the {@link SetupMenu}, the {@link CablePage} or the {@link ViewerPage}, and lets the user give the pointer back
 * to the program.
 */
final class SetupPanel implements Panel {
    private enum Page {
        MACHINE,
        CABLE,
        VIEWER
    }

    private final SetupMenu menu;
    private final CablePage cablePage;
    private final ViewerPage viewerPage;
    private Page page = Page.MACHINE;
    private boolean programHasPointer;

    SetupPanel(SetupMenu menu, CableMenu cables, ViewerMenu viewer) {
        viewerPage = new ViewerPage(viewer);
        this.menu = menu;
        cablePage = new CablePage(cables);
    }

    void givePointerToProgram(boolean given) {
        programHasPointer = given;
    }

    boolean programHasPointer() {
        return programHasPointer;
    }

    @Override
    public String name() {
        return "Set-up";
    }

    @Override
    public void show(Widgets ui, Transport transport) {
        ui.row(3);
        offer(ui, "Machine, tube", Page.MACHINE);
        offer(ui, "Cable and holds", Page.CABLE);
        offer(ui, "Viewer", Page.VIEWER);
        if (page == Page.MACHINE) {
            showMenu(ui, transport);
        } else if (page == Page.CABLE ? cablePage.show(ui) : viewerPage.show(ui)) {
            transport.prepare(true);
        }
    }

    private void offer(Widgets ui, String label, Page offered) {
        page = ui.choice(label, page == offered) ? offered : page;
    }

    private void showMenu(Widgets ui, Transport transport) {
        for (SetupMenu.Row row : menu.rows()) {
            ui.text(row.item().label(), Colours.QUIET);
            List<String> choices = row.choices();
            for (int i = 0, lineEnd = 0; i < choices.size(); i++) {
                if (i == lineEnd) {
                    int across = across(choices.subList(i, choices.size()), Widgets.columns(ui.width()));
                    ui.row(i == 0 ? Math.min(across, choices.size()) : across);
                    lineEnd += across;
                }
                if (ui.choice(choices.get(i), choices.get(i).equalsIgnoreCase(row.current()))) {
                    menu.select(row.item(), choices.get(i));
                    transport.prepare(true);
                }
            }
        }
        if (!transport.hasMachine()) {
            return;
        }
        ui.text("The first three restart the program.", Colours.QUIET);
        ui.row(1);
        programHasPointer ^= ui.choice("Give clicks and the wheel to the program", programHasPointer);
    }

    /** The most buttons of one width that a line of so many characters can have, for the first of some labels. */
    private static int across(List<String> labels, int columns) {
        int count = 0;
        int longest = 0;
        do {
            longest =
                    Math.max(longest, count < labels.size() ? labels.get(count).length() : 0);
            count++;
        } while (count * (longest + 1) <= columns);
        return Math.max(1, count - 1);
    }
}
