package flyback.cli;

import flyback.cli.console.Console;
import flyback.formats.files.BadInput;
import flyback.instruments.probe.GunRecorder;
import flyback.monitor.input.InputSpec;
import flyback.monitor.input.MonitorInputs;
import flyback.signal.cable.CompositeOutput;
import flyback.signal.cable.VideoOutput;
import flyback.signal.composite.Cable;
import flyback.signal.composite.CableSpec;
import flyback.signal.composite.CompositeEncoder;
import flyback.signal.composite.Resampler;
import flyback.signal.time.Time;
import flyback.toolchain.export.Png;
import flyback.toolchain.export.SampleWriter;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunGroup;
import java.io.IOException;
import java.io.OutputStream;

/** The views of {@code render} that look at the two ends of a cable. The run is the only one left in its group. */
record CableViews(RunGroup runs, Run run, RunOptions options, Console console) {
    /** An encoder sends each line when the next begins, so this is enough for it to finish the last. */
    private static final long ENCODER_LAG_PICOS = 300 * Time.MICROSECOND;

    void writeGuns(OutputStream out) throws IOException {
        GunRecorder guns = new GunRecorder();
        run.source().output().connect(run.adopt(MonitorInputs.forRaster(guns, inputs())));
        options.play(runs, console, index -> {});
        Png.writeRgb(
                guns.lastFrame()
                        .orElseThrow(() -> new BadInput(
                                "flyback: the guns view needs a whole frame, and the run ended without one after "
                                        + Time.format(run.source().nowPicos()))),
                out);
    }

    /** On RF it is the tuner's output. Any other cable gives plain composite. */
    void writeComposite(OutputStream out) {
        CableSpec asked = run.settings().inputs().cable();
        CableSpec cable = asked.cable() == Cable.RF ? asked : new CableSpec(Cable.COMPOSITE, asked.reception());
        SampleWriter writer = new SampleWriter(out, console::note);
        if (run.source().output() instanceof CompositeOutput sampled) {
            sampled.connect(new Resampler(cable.leadingTo(writer)));
            options.play(runs, console, index -> {});
        } else {
            run.requireCarriedBy(cable.cable());
            CompositeEncoder encoder = cable.encoderFor(writer);
            ((VideoOutput) run.source().output()).connect(encoder);
            options.play(runs, console, index -> {});
            writer.endAt(run.source().nowPicos());
            run.runUntil(run.source().nowPicos() + ENCODER_LAG_PICOS);
            encoder.fault().ifPresent(console::note);
        }
        writer.flush();
    }

    /** Those of the one monitor, or of a wall's processor. */
    private InputSpec inputs() {
        if (run.settings().eachMonitor().size() > 1) {
            throw new BadInput(run.program().name() + ": the guns view is for one monitor; --monitor chooses it");
        }
        return run.settings().inputs();
    }
}
