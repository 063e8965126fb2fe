package flyback.toolchain.check;

import flyback.graphics.Graphics;
import flyback.hardware.ScanStatus;
import flyback.hardware.VideoRegister;
import flyback.toolchain.Programs;
import flyback.toolchain.check.Animation.Step;
import flyback.toolchain.program.Program;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Runs an {@link Animation} in either language. A finished picture is marked by a change of the text's height. */
final class AnimationPrograms {
    /** More pictures than the quickest animation draws in a run. */
    private static final int PICTURES = 700;

    /** How long a program that waits by sleeping sleeps, in microseconds. It does not keep time with the beam. */
    private static final int SLEEP = 11_300;

    private AnimationPrograms() {}

    static Run inAssembly(Animation animation, int frames) {
        StringBuilder source = new StringBuilder(".mode " + animation.mode() + "\n.pages " + animation.pages() + "\n");
        long runMicros = frames * (animation.interlaced() ? 34_000L : 17_000L);
        long pictureMicros = animation.sums() + (animation.waiting() == Animation.Wait.NONE ? 0 : 5000);
        long pictures = Math.min(PICTURES, 2 + runMicros / pictureMicros);
        int label = 0;
        for (int number = 0; number < pictures; number++) {
            for (Step step : animation.picture(number)) {
                source.append(statement(animation, step).replace("@", "l" + label++))
                        .append('\n');
            }
        }
        return Programs.start(source.toString());
    }

    static Run inJava(Animation animation) {
        Settings settings = Settings.NONE
                .with(Setting.MODE, animation.mode())
                .with(Setting.PAGES, String.valueOf(animation.pages()));
        Program program = new Program.Resident("animation", settings, unused -> g -> {
            for (int number = 0; ; number++) {
                animation.picture(number).forEach(step -> call(animation, step, g));
            }
        });
        return new Run(program, Settings.NONE, RunPolicy.UNATTENDED);
    }

    private static String statement(Animation animation, Step step) {
        return switch (step.verb()) {
            case "finished" -> "textheight 9";
            case "sums", "pause" -> delay(step.operands()[0]);
            case "await" ->
                switch (animation.waiting()) {
                    case NONE -> "";
                    case SLEEP -> delay(SLEEP);
                    case INSTRUCTION, INTERRUPT ->
                        animation.row() == Animation.RETRACE ? "wait vblank" : "wait y " + animation.row();
                    case POLL ->
                        animation.row() == Animation.RETRACE
                                ? "@a: status r1, blanking\njge r1, 2, @a\n@b: status r1, blanking\njlt r1, 2, @b"
                                : "@a: status r1, y\njeq r1, #, @a\n@b: status r1, y\njne r1, #, @b"
                                        .replace("#", String.valueOf(animation.row()));
                };
            default ->
                step.verb() + " "
                        + Arrays.stream(step.operands())
                                .mapToObj(String::valueOf)
                                .collect(Collectors.joining(", "));
        };
    }

    /** A turn of this loop takes 23 cycles of 20 ns. */
    private static String delay(int micros) {
        return micros == 0 ? "" : "set r1, " + micros * 1000 / 460 + "\n@: div r2, 1\nloop r1, @";
    }

    private static void call(Animation animation, Step step, Graphics g) {
        int[] a = step.operands();
        switch (step.verb()) {
            case "finished" -> g.textHeight(9);
            case "sums" -> g.work(Duration.ofNanos(1000L * a[0]));
            case "pause" -> sleep(g, a[0]);
            case "await" -> await(animation, g);
            case "page" -> g.page(a[0]);
            case "clear" -> g.clear();
            case "color" -> g.color(a[0]);
            case "rect" -> g.rect(a[0], a[1], a[2], a[3]);
            case "copy" -> g.copy(a[0], a[1], a[2], a[3], a[4], a[5], a[6]);
            case "lut" -> g.controller().lut(a[0], a[1]);
            case "swap" -> g.swap();
            case "swap now" -> g.swapNow();
            case "video page," -> g.video(VideoRegister.PAGE, a[0]);
            case "video start," -> g.video(VideoRegister.START, a[0]);
            default -> throw new AssertionError(step.verb());
        }
    }

    private static void await(Animation animation, Graphics g) {
        int row = animation.row();
        switch (animation.waiting()) {
            case NONE -> {}
            case SLEEP -> sleep(g, SLEEP);
            case INSTRUCTION -> {
                if (row == Animation.RETRACE) {
                    g.waitVblank();
                } else {
                    g.waitRow(row);
                }
            }
            case POLL -> {
                for (boolean wanted : new boolean[] {false, true}) {
                    while (isAt(g.controller().status(), row) != wanted) {
                        // Each read takes 100 ns.
                    }
                }
            }
            case INTERRUPT -> {
                boolean[] taken = {false};
                setHandler(g, row, () -> taken[0] = true);
                while (!taken[0]) {
                    g.seconds();
                }
                setHandler(g, row, null);
            }
        }
    }

    private static boolean isAt(ScanStatus status, int row) {
        return row == Animation.RETRACE ? status.verticalBlanking() : status.y() == row;
    }

    private static void setHandler(Graphics g, int row, Runnable handler) {
        if (row == Animation.RETRACE) {
            g.controller().onRetrace(handler);
        } else {
            g.controller().onRow(row, handler);
        }
    }

    private static void sleep(Graphics g, int micros) {
        if (micros > 0) {
            g.sleep(Duration.ofNanos(1000L * micros));
        }
    }
}
