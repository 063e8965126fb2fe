package flyback.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.formats.files.Feed;
import flyback.formats.files.TextFile;
import flyback.formats.input.InputScript;
import flyback.instruments.probe.StrokeRecorder;
import flyback.machine.Machine;
import flyback.signal.picture.Picture;
import flyback.signal.xy.Stroke;
import flyback.toolchain.assembly.Assembler;
import flyback.toolchain.assembly.DisplayFile;
import flyback.toolchain.export.Text;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import flyback.toolchain.run.Failure;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunLength;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.settings.Settings;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Starts programs from text. */
public final class Programs {
    private Programs() {}

    public static DisplayFile assemble(String source) {
        return Assembler.assemble(TextFile.of("test.fba", source), Path.of(""));
    }

    public static Run start(String source) {
        return start(new Program.ForProcessor("test.fba", Path.of(""), assemble(source)));
    }

    public static Run start(Program program) {
        return new Run(program, Settings.NONE, RunPolicy.UNATTENDED);
    }

    /** A program whose run method has this body, which begins on line 2. */
    public static Program java(String setup, String body) {
        String source = "import flyback.graphics.*; import flyback.hardware.*; import java.time.*; @Setup(" + setup
                + ") class T implements DisplayProgram { public void run(Graphics g) throws Exception {\n" + body
                + "\n}}";
        return ProgramKind.JAVA.load("T.java", Feed.of(source.getBytes(StandardCharsets.UTF_8)), Path.of(""));
    }

    public static Run script(Run run, String input) {
        InputScript.read(TextFile.of("input", input))
                .forEach(entry -> run.machine().input().schedule(entry.timePicos(), entry.event()));
        return run;
    }

    /** The strokes of the last pass or page at the end of a run. */
    public static List<Stroke> strokes(Run run, RunLength length) {
        try (run) {
            StrokeRecorder recorder = StrokeRecorder.attach(run.machine().display(), 0);
            run.play(length, () -> {});
            assertThat(run.failure().map(Failure::message)).isEmpty();
            return recorder.strokes();
        }
    }

    public static List<Stroke> strokes(Run run) {
        return strokes(run, new RunLength.ToTheEnd());
    }

    /** Each as "x0 y0 x1 y1". */
    public static List<String> ends(List<Stroke> strokes) {
        return strokes.stream()
                .map(s -> Stream.of(s.x0(), s.y0(), s.x1(), s.y1())
                        .map(Text::number)
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    public static List<String> notices(Run run) {
        List<String> notices = new ArrayList<>();
        run.readNotices(notices::add);
        return notices;
    }

    /** Runs to the end, which must not be a failure. */
    public static Machine finish(String source) {
        return finish(start(source));
    }

    public static Machine finish(Run run) {
        try (run) {
            run.play(new RunLength.ToTheEnd(), () -> {});
            assertThat(run.failure().map(Failure::message)).isEmpty();
            return run.machine();
        }
    }

    public static String failure(Run run) {
        try (run) {
            run.play(new RunLength.ToTheEnd(), () -> {});
            return run.failure().orElseThrow().message();
        }
    }

    /** The signal of each of the first frames. */
    public static List<Picture> frames(Run run, int count) {
        try (run) {
            List<Picture> frames = new ArrayList<>();
            run.play(
                    new RunLength.Frames(count),
                    () -> frames.add(run.machine().controller().lastFrame().orElseThrow()));
            assertThat(run.failure().map(Failure::message)).isEmpty();
            return frames;
        }
    }

    public static Picture signal(Machine machine) {
        return machine.controller().lastFrame().orElseThrow();
    }

    /** A row or a column as runs, such as "3 ff0000, 637 000000". */
    public static String runs(IntStream values) {
        int[] all = values.toArray();
        StringJoiner runs = new StringJoiner(", ");
        int start = 0;
        for (int i = 1; i <= all.length; i++) {
            if (i == all.length || all[i] != all[start]) {
                runs.add(String.format("%d %06x", i - start, all[start]));
                start = i;
            }
        }
        return runs.toString();
    }

    public static String row(Picture picture, int y) {
        return runs(IntStream.range(0, picture.width()).map(x -> picture.at(x, y)));
    }

    /** From the top down. */
    public static String column(Picture picture, int x) {
        return runs(IntStream.range(0, picture.height()).map(y -> picture.at(x, picture.height() - 1 - y)));
    }
}
