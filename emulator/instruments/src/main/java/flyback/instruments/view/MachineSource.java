package flyback.instruments.view;

import flyback.machine.Machine;
import flyback.signal.cable.Output;
import flyback.signal.cable.SignalSource;
import flyback.signal.cable.StereoOutput;
import flyback.signal.cable.XyOutput;
import flyback.signal.xy.Extent;
import java.util.Optional;
import java.util.OptionalLong;

/** A machine, as a monitor sees it. */
public record MachineSource(Machine machine) implements SignalSource {
    @Override
    public Output output() {
        return machine.display().output();
    }

    @Override
    public Optional<XyOutput> xyOutput() {
        return machine.display().xyOutput();
    }

    @Override
    public Optional<StereoOutput> stereoOutput() {
        return Optional.of(machine.display().stereoOutput());
    }

    @Override
    public Extent extent() {
        return machine.display().extent();
    }

    @Override
    public long nowPicos() {
        return machine.nowPicos();
    }

    @Override
    public long frames() {
        return machine.display().frames();
    }

    @Override
    public long frameEndPicos(long nowPicos) {
        return machine.display().frameEndPicos(nowPicos);
    }

    @Override
    public double refreshHertz() {
        return machine.display().load().refreshHertz();
    }

    @Override
    public OptionalLong endedAtPicos() {
        return machine.endedAtPicos();
    }
}
