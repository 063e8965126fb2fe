package flyback.firmware.driver;

import flyback.firmware.fonts.RomFonts;
import flyback.firmware.services.EchoPicture;
import flyback.firmware.services.InputServices;
import flyback.hardware.VideoRegister;
import flyback.machine.cpu.Cpu;
import flyback.machine.cpu.InputAccess;
import flyback.machine.drawing.Picker;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the logical input devices of each change in the physical ones, and has their echo drawn. */
final class InputDispatcher implements InputServices {
    private final Cpu cpu;
    private final FifoWriter fifo;
    private final DrawingContext context;

    private final Set<Client> clients = new LinkedHashSet<>();
    private @Nullable Picker picker;
    private boolean dispatching;

    InputDispatcher(Cpu cpu, FifoWriter fifo, DrawingContext context) {
        this.cpu = cpu;
        this.fifo = fifo;
        this.context = context;
    }

    @Override
    public void attach(Client client) {
        clients.add(client);
        context.segments().keepAcrossWaits();
        listen();
    }

    @Override
    public void detach(Client client) {
        clients.remove(client);
        listen();
    }

    @Override
    public long catchUp() {
        return cpu.timePicos();
    }

    @Override
    public InputAccess devices() {
        return cpu.input();
    }

    @Override
    public Optional<Picked> pick(double x, double y, double aperture) {
        picker = picker == null ? new Picker(RomFonts.FONTS.stroke()) : picker;
        return context.segments().pick(picker, x, y, aperture);
    }

    @Override
    public void updateEcho() {
        if ((clients.isEmpty() && !context.echoes()) || cpu.inHandler() || fifo.inCall()) {
            return;
        }
        List<EchoPicture> pictures = clients.stream()
                .map(Client::echo)
                .filter(picture -> !picture.isEmpty())
                .toList();
        if (!pictures.isEmpty() || context.echoes()) {
            int page = shownPage();
            fifo.call(() -> context.showEcho(pictures, page));
        }
    }

    /** Whether the caller is a client that is being told of a change, and so must not wait for anything. */
    boolean dispatching() {
        return dispatching;
    }

    private int shownPage() {
        if (cpu.limits().pages() == 1 || !cpu.display().hasPixels()) {
            return 0;
        }
        cpu.finish();
        return cpu.readRegister(VideoRegister.PAGE);
    }

    private void listen() {
        cpu.input()
                .listen(
                        clients.isEmpty() ? null : this::dispatch,
                        clients.stream().anyMatch(Client::usesPen));
    }

    private void dispatch(long timePicos) {
        dispatching = true;
        try {
            clients.forEach(client -> client.changed(timePicos));
        } finally {
            dispatching = false;
        }
    }
}
