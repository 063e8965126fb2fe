package flyback.firmware.driver;

import flyback.graphics.Controller;
import flyback.hardware.ScanStatus;
import flyback.hardware.VideoRegister;
import flyback.machine.cpu.Cpu;
import flyback.signal.picture.Rgb;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The driver for the video controller's registers and interrupts. */
final class BusController implements Controller {
    private final Cpu cpu;
    private final Supplier<SpriteColours> colours;
    private final VgaPorts ports;
    private final Consumer<VideoRegister> onWrite;

    BusController(Cpu cpu, Supplier<SpriteColours> colours, Consumer<VideoRegister> onWrite) {
        this.cpu = cpu;
        this.onWrite = onWrite;
        this.colours = colours;
        ports = new VgaPorts(cpu, colours.get());
    }

    @Override
    public ScanStatus status() {
        return cpu.readStatus();
    }

    @Override
    public void lut(int index, int rgb) {
        colours.get().writeEntry(index, rgb & Rgb.WHITE);
    }

    @Override
    public int lut(int index) {
        return colours.get().readEntry(index);
    }

    @Override
    public void video(VideoRegister register, int value) {
        cpu.writeRegister(
                register, Alpha.fromSetting(register, value, cpu.limits().depth()));
        onWrite.accept(register);
    }

    @Override
    public int video(VideoRegister register) {
        return cpu.readRegister(register);
    }

    @Override
    public void onRetrace(@Nullable Runnable handler) {
        cpu.handlers().onRetrace(handler);
    }

    @Override
    public void onRow(int y, @Nullable Runnable handler) {
        cpu.handlers().onRow(y, handler);
    }

    @Override
    public void out(int port, int value) {
        ports.write(port, value & 0xFF);
    }

    @Override
    public int in(int port) {
        return ports.read(port);
    }
}
