package flyback.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import flyback.formats.files.BadInput;
import flyback.formats.signals.OutsideSignal;
import flyback.formats.signals.SignalFault;
import flyback.instruments.check.Finding;
import flyback.instruments.check.PictureChecks;
import flyback.instruments.probe.FrameGrabber;
import flyback.monitor.observer.FlickerLimit;
import flyback.signal.time.Time;
import flyback.toolchain.run.Run;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;

/** {@code flyback check} for a signal from outside: it gathers the findings, and formats them as text or as JSON. */
final class SignalCheck {
    /**
     * A finding of any kind.
     *
     * @param timePicos by the input's own clock; empty for a finding about the whole run
     */
    private record Entry(
            String kind,
            long frame,
            OptionalLong timePicos,
            OptionalLong line,
            long count,
            String what,
            String remedy) {
        static Entry of(SignalFault fault) {
            return new Entry(
                    fault.kind().spelling(),
                    fault.frame(),
                    OptionalLong.of(fault.timePicos()),
                    fault.line(),
                    fault.count(),
                    fault.what(),
                    fault.remedy());
        }

        static Entry ofRun(Finding.Type type, String what, String remedy) {
            return new Entry(type.spelling(), 0, OptionalLong.empty(), OptionalLong.empty(), 1, what, remedy);
        }
    }

    private final Run run;
    private final int skipped;
    private final Supplier<List<SignalFault>> faults;
    private final PictureChecks pictures;
    private final List<Entry> findings = new ArrayList<>();
    private final List<Entry> warnings = new ArrayList<>();

    /** Starts to watch a run whose clock is at 0. */
    SignalCheck(Run run, OutsideSignal signal, int skipped) {
        this.run = run;
        this.skipped = skipped;
        faults = signal.watchForFaults(skipped);
        pictures = new PictureChecks(skipped);
        FrameGrabber.attach(signal, pictures);
    }

    /**
     * Gives the verdict once the run is over, and says whether it passed.
     *
     * @param allowed the spellings of the kinds to leave out
     * @throws BadInput if the run was too short to judge
     */
    boolean judge(Set<String> allowed, boolean strict, OptionalDouble minimumRate) {
        if (run.source().frames() <= skipped) {
            throw new BadInput("flyback: nothing has been checked: "
                    + run.source().frames() + " whole frames ended in "
                    + Time.format(run.source().nowPicos()) + (skipped > 0 ? ", and --skip leaves out " + skipped : ""));
        }
        faults.get().forEach(fault -> (fault.kind().isWarning() && !strict ? warnings : findings).add(Entry.of(fault)));
        double hertz = run.source().refreshHertz();
        flickering()
                .ifPresent(screen -> findings.add(Entry.ofRun(
                        Finding.Type.FLICKER,
                        String.format(
                                Locale.ROOT,
                                "%.2f fields a second flicker on %s",
                                screen.lightHertz(hertz),
                                screen.phosphor().name()),
                        screen.remedy("make at least " + screen.steadyFrom()
                                + " fields a second; in a simulation, check the clock's period and the timescale"))));
        minimumRate.ifPresent(this::requireRate);
        pictures.firstFlash()
                .ifPresent(first -> (strict ? findings : warnings)
                        .add(new Entry(
                                Finding.Type.FLASHING.spelling(),
                                first.frame(),
                                OptionalLong.of(first.timePicos()),
                                OptionalLong.empty(),
                                1,
                                "a large area flashes more than three times in a second",
                                "flash more slowly, with less contrast, or over a smaller area")));
        findings.removeIf(entry -> allowed.contains(entry.kind()));
        warnings.removeIf(entry -> allowed.contains(entry.kind()));
        return findings.isEmpty();
    }

    String text() {
        List<String> lines = new ArrayList<>();
        findings.forEach(entry -> lines.add(describe(entry, "")));
        warnings.forEach(entry -> lines.add(describe(entry, "warning: ")));
        OptionalDouble rate = pictures.pictureHertz();
        lines.add((findings.isEmpty() ? "no findings" : CheckOutput.counted(findings.size(), "finding"))
                + (warnings.isEmpty() ? "" : ", " + CheckOutput.counted(warnings.size(), "warning")) + ": "
                + Time.format(run.source().nowPicos()) + " of signal"
                + (run.source().refreshHertz() == 0
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                ", %d frames at %.2f Hz",
                                run.source().frames(),
                                run.source().refreshHertz()))
                + (rate.isEmpty()
                        ? ""
                        : String.format(Locale.ROOT, "; %.1f new pictures a second", rate.getAsDouble())));
        return String.join(System.lineSeparator(), lines);
    }

    /** It has those keys of a machine's report that a signal can have. */
    String json() {
        JsonObject all = new JsonObject();
        OptionalDouble rate = pictures.pictureHertz();
        all.addProperty("frames", run.source().frames());
        all.addProperty("refresh_hz", CheckOutput.rounded(run.source().refreshHertz()));
        all.addProperty("picture_hz", rate.isEmpty() ? null : CheckOutput.rounded(rate.getAsDouble()));
        all.addProperty("flicker", flickers());
        all.add("findings", json(findings));
        all.add("warnings", json(warnings));
        return new GsonBuilder().setPrettyPrinting().serializeNulls().create().toJson(all);
    }

    private JsonArray json(List<Entry> entries) {
        JsonArray list = new JsonArray();
        for (Entry entry : entries) {
            JsonObject json = new JsonObject();
            json.addProperty("kind", entry.kind());
            json.addProperty("frame", entry.frame());
            json.addProperty(
                    "time_ns",
                    entry.timePicos().isEmpty()
                            ? null
                            : nanoseconds(entry.timePicos().getAsLong()));
            json.addProperty("file", run.program().name());
            json.addProperty(
                    "line", entry.line().isEmpty() ? null : entry.line().getAsLong());
            json.addProperty("count", entry.count());
            json.addProperty("message", entry.what());
            json.addProperty("remedy", entry.remedy());
            list.add(json);
        }
        return list;
    }

    private boolean flickers() {
        return flickering().isPresent();
    }

    private void requireRate(double leastHertz) {
        double hertz = pictures.pictureHertz()
                .orElseThrow(() -> new BadInput("flyback: --min-picture-rate needs two frames of video to compare, and "
                        + run.program().name() + " gave fewer"));
        if (hertz < leastHertz) {
            findings.add(Entry.ofRun(
                    Finding.Type.SLOW_PICTURE,
                    String.format(
                            Locale.ROOT,
                            "the picture changed %.2f times a second, and %s was asked for",
                            hertz,
                            BigDecimal.valueOf(leastHertz).stripTrailingZeros().toPlainString()),
                    "change the picture in more of the frames"));
        }
    }

    private String describe(Entry entry, String rank) {
        return run.program().name()
                + (entry.line().isEmpty() ? "" : ":" + entry.line().getAsLong()) + ": " + rank + entry.kind()
                + (entry.timePicos().isEmpty()
                        ? ""
                        : " at " + nanoseconds(entry.timePicos().getAsLong()).toPlainString() + " ns, in frame "
                                + entry.frame())
                + (entry.count() > 1 ? " (" + entry.count() + " times in all)" : "") + ": " + entry.what()
                + "\n    To mend it: " + entry.remedy();
    }

    /** Exact, so that the place can be found in a waveform viewer. */
    private static BigDecimal nanoseconds(long picos) {
        BigDecimal nanos = BigDecimal.valueOf(picos, 3).stripTrailingZeros();
        return nanos.setScale(Math.max(0, nanos.scale()));
    }

    /** Of the monitors that flicker, the one that needs the fastest refresh. */
    private Optional<FlickerLimit> flickering() {
        return run.settings().flickerLimits().stream()
                .filter(screen -> screen.flickers(run.source().refreshHertz()))
                .max(Comparator.comparingInt(FlickerLimit::steadyFrom));
    }
}
