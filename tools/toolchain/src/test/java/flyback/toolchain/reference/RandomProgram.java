package flyback.toolchain.reference;

import flyback.graphics.Graphics;
import flyback.graphics.RasterListWriter;
import flyback.hardware.RasterOp;
import flyback.hardware.Shading;
import flyback.hardware.VideoRegister;
import flyback.signal.refusal.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Makes up a program, and gives it to a writer. Cycle counts are the manual's. */
final class RandomProgram {
    private static final int STATEMENTS = 250;

    /** Some come more than once, so that they are chosen more often. */
    private static final String[] REGISTERS =
            ("page page page start scrollx scrolly zoomx zoomy split splitpage windowx windowy windowwidth windowheight"
                            + " sourcepage sourcex sourcey sourcewidth sourceheight mask latch"
                            + " border border border key key")
                    .split(" ");

    private record RegisterWrite(String name, int value) {
        VideoRegister register() {
            return Names.parse("register", name, VideoRegister.values());
        }
    }

    private final Random random;
    private final PlainMachine plain;
    private final PlainBeam beam;
    private final ProgramWriter out;

    /** The mode that the next statement will find, and the attributes that last as long as it does. */
    private Board board;

    private PlainDrawing drawing;

    private RandomProgram(Random random, PlainMachine plain, ProgramWriter out) {
        this.random = random;
        this.plain = plain;
        this.out = out;
        beam = plain.beam;
        board = beam.board;
        drawing = new PlainDrawing(plain);
    }

    static void write(Random random, PlainMachine plain, ProgramWriter out) {
        RandomProgram program = new RandomProgram(random, plain, out);
        for (int i = 0; i < STATEMENTS; i++) {
            program.addAnything();
            while (out instanceof JavaWriter java && random.nextInt(3) == 0) {
                program.useBus(java);
            }
        }
    }

    private void addAnything() {
        int kind = random.nextInt(100);
        if (kind < 4) {
            facet();
        } else if (kind < 45) {
            int value = value();
            out.add(g -> g.color(value), Statement.of("color", 2, () -> drawing.colour = value, value));
            draw(kind % 9);
        } else if (kind < 60 && board.indexed()) {
            int index = value();
            int rgb = random.nextInt(1 << 24);
            out.add(g -> g.lut(index, rgb), Statement.of("lut", 4, () -> beam.writeTable(index, rgb), index, rgb));
        } else if (kind < 78) {
            RegisterWrite write = registerWrite();
            out.add(
                    g -> g.video(write.register(), write.value()),
                    Statement.of("video", 4, effectOf(write), write.name(), write.value()));
        } else if (kind < 86) {
            attribute(kind % 4);
        } else if (kind < 92) {
            out.pause(random);
        } else if (kind < 95) {
            out.add(Graphics::swapNow, Statement.of("swap now", 1, () -> drawing.swap()));
        } else if (kind < 99) {
            await(random.nextInt(3));
        } else if (random.nextInt(3) > 0) {
            rasterList();
        } else {
            changeBoard();
        }
    }

    private void useBus(JavaWriter java) {
        int kind = random.nextInt(board.indexed() ? 10 : 5);
        RegisterWrite write = registerWrite();
        int index = value();
        int rgb = random.nextInt(1 << 24);
        if (kind == 0) {
            java.readOverBus(bus -> bus.video(write.register()), () -> beam.get(write.name()));
        } else if (kind == 1) {
            java.pause(random);
        } else if (kind < 5) {
            java.writeOverBus(bus -> bus.video(write.register(), write.value()), effectOf(write));
        } else if (kind == 5) {
            java.readOverBus(bus -> bus.lut(index), () -> beam.table[index]);
        } else {
            java.writeOverBus(bus -> bus.lut(index, rgb), () -> beam.writeTable(index, rgb));
        }
    }

    private void attribute(int kind) {
        int value = kind == 0 ? page() : value();
        String op = List.of("replace", "replace", "xor", "and", "or").get(random.nextInt(5));
        int mask = random.nextBoolean() ? -1 : random.nextInt();
        switch (kind) {
            case 0 -> out.add(g -> g.page(value), Statement.of("page", 2, () -> drawing.page = value, value));
            case 1 ->
                out.add(
                        g -> g.op(Names.parse("op", op, RasterOp.values())),
                        Statement.of("op", 2, () -> drawing.op = op, op));
            case 2 -> out.add(g -> g.planes(mask), Statement.of("planes", 2, () -> drawing.planes = mask, mask));
            default ->
                out.add(
                        g -> g.transparent(value),
                        Statement.of("transparent", 2, () -> drawing.transparent = value, value));
        }
    }

    private void await(int kind) {
        PlainProcessor processor = plain.processor;
        int y = random.nextInt(board.height());
        Runnable vblank = () -> processor.waitFor(beam.scan::beginsField, () -> {});
        Runnable swap = () -> processor.waitFor(beam.scan::beginsField, drawing::swap);
        Runnable row = () -> processor.waitFor(() -> beam.scan.beginsRow(y), () -> {});
        switch (kind) {
            case 0 -> out.addAndWait(Graphics::waitVblank, Statement.of("wait vblank", 1, vblank));
            case 1 -> out.addAndWait(Graphics::swap, Statement.of("swap", 1, swap));
            default -> out.addAndWait(g -> g.waitRow(y), Statement.of("wait y", 2, row, y));
        }
    }

    private void changeBoard() {
        Board other = Board.random(random);
        boolean newMode = random.nextBoolean();
        Board next = newMode ? board.withModeOf(other) : board.withDepth(other.depth());
        Runnable effect = () -> {
            plain.processor.change(next);
            drawing = new PlainDrawing(plain);
        };
        if (newMode) {
            String text = next.modeline();
            int words = 1 + text.length();
            out.addAndWait(g -> g.mode(text), new Statement("mode \"" + text + "\"", words, words, effect));
        } else {
            out.addAndWait(g -> g.depth(next.depth()), Statement.of("depth", 2, effect, next.depth()));
        }
        board = next;
    }

    private void draw(int kind) {
        int w = random.nextInt(1, board.width());
        int h = random.nextInt(1, board.height());
        int x = random.nextInt(board.width() - w);
        int y = random.nextInt(board.height() - h);
        if (kind == 0) {
            int value = value();
            out.add(g -> g.clear(value), Statement.of("clear", 4, () -> drawing.clear(value), value));
        } else if (kind < 4) {
            out.add(g -> g.rect(x, y, w, h), Statement.of("rect", 7, () -> drawing.rect(x, y, w, h), x, y, w, h));
        } else if (kind < 7) {
            line();
        } else if (kind == 7) {
            out.add(g -> g.point(x, y), Statement.of("point", 3, () -> drawing.rect(x, y, 1, 1), x, y));
        } else {
            int from = page();
            int toX = random.nextInt(board.width() - w);
            int toY = random.nextInt(board.height() - h);
            out.add(
                    g -> g.copy(from, x, y, w, h, toX, toY),
                    Statement.of(
                            "copy", 16, () -> drawing.copy(from, x, y, w, h, toX, toY), from, x, y, w, h, toX, toY));
        }
    }

    private void facet() {
        Shading method = Shading.values()[random.nextInt(4)];
        boolean tests = random.nextInt(4) > 0;
        out.add(
                g -> g.shading(method),
                Statement.of("shading", 2, () -> drawing.shading.method = method, Names.of(method)));
        out.add(
                g -> g.depthBuffer(tests),
                Statement.of("depthbuffer", 2, () -> drawing.shading.testsDepth = tests, tests ? "on" : "off"));
        int w = random.nextInt(1, 16);
        int h = random.nextInt(1, 8);
        int x = random.nextInt(17 - w);
        int y = random.nextInt(10 - h);
        int z = random.nextInt(3);
        int[] words = {x, y, z, 0, 0, 1, x + w, y, z, 0, 0, 1, x, y + h, z, 0, 0, 1};
        out.add(
                g -> g.facet(words),
                Statement.of(
                        "facet",
                        27,
                        () -> drawing.shading.triangle(x, y, w, h, z),
                        Arrays.stream(words).boxed().toArray()));
    }

    /** A line in any direction, which may be level, upright or a single pixel, and may run off the page. */
    private void line() {
        int beyond = random.nextInt(4) == 0 ? 9 : 0;
        int x0 = random.nextInt(-beyond, board.width() + beyond);
        int y0 = random.nextInt(-beyond, board.height() + beyond);
        int x1 = random.nextInt(6) == 0 ? x0 : random.nextInt(-beyond, board.width() + beyond);
        int y1 = random.nextInt(6) == 0 ? y0 : random.nextInt(-beyond, board.height() + beyond);
        out.add(
                g -> g.line(x0, y0, x1, y1),
                Statement.of("line", 9, () -> drawing.line(x0, y0, x1, y1), x0, y0, x1, y1));
    }

    private void rasterList() {
        List<PlainBeam.Entry> entries = new ArrayList<>();
        List<Consumer<RasterListWriter>> calls = new ArrayList<>();
        List<Statement> statements = new ArrayList<>(List.of(Statement.of("list begin", 2, () -> {})));
        for (int row = board.height() - 1 - random.nextInt(4); row >= 0; row -= random.nextInt(-1, 5)) {
            row = Math.min(row, board.height() - 1);
            int y = row;
            int x = random.nextInt(-board.width(), board.width());
            calls.add(x < 0 ? list -> list.waitFor(y) : list -> list.waitFor(y, x));
            statements.add(
                    x < 0 ? Statement.of("list wait", 3, () -> {}, y) : Statement.of("list wait", 4, () -> {}, y, x));
            entries.add(new PlainBeam.Entry(y, x, null));
            int index = value();
            int rgb = random.nextInt(1 << 24);
            if (board.indexed()) {
                calls.add(list -> list.lut(index, rgb));
                statements.add(Statement.of("list lut", 4, () -> {}, index, rgb));
                entries.add(new PlainBeam.Entry(0, 0, () -> beam.table[index] = rgb));
            }
            RegisterWrite write = registerWrite();
            calls.add(list -> list.video(write.register(), write.value()));
            statements.add(Statement.of("list video", 4, () -> {}, write.name(), write.value()));
            entries.add(new PlainBeam.Entry(0, 0, effectOf(write)));
        }
        statements.add(Statement.of("list end", 2, () -> beam.nextList = entries));
        out.add(g -> g.rasterList(list -> calls.forEach(call -> call.accept(list))), statements);
    }

    private Runnable effectOf(RegisterWrite write) {
        return () -> beam.registers.put(write.name(), write.value());
    }

    private RegisterWrite registerWrite() {
        String name = REGISTERS[random.nextInt(REGISTERS.length)];
        return new RegisterWrite(
                name,
                switch (name) {
                    case "page", "splitpage", "sourcepage" -> page();
                    case "start" -> random.nextInt(-5000, 5000);
                    case "scrollx", "scrolly" -> random.nextInt(-70, 70);
                    case "zoomx", "zoomy" -> random.nextInt(1, 4);
                    case "windowx", "windowy", "sourcex", "sourcey" -> random.nextInt(-4, 15);
                    case "split" -> random.nextInt(board.height() / 2);
                    case "mask" -> random.nextBoolean() ? 0xFFFFFF : random.nextInt(1 << 24);
                    case "border" -> random.nextInt(4) == 0 ? 0 : random.nextInt(1 << 24);
                    case "key" -> Board.pick(random, -1, 0, value());
                    case "latch" -> random.nextInt(2);
                    default -> random.nextInt(18);
                });
    }

    private int page() {
        int choice = random.nextInt(2 * board.pages() + 1);
        return choice == 2 * board.pages() ? 4 : choice / 2;
    }

    /** Few enough that table writes often hit values which are on the screen. */
    private int value() {
        return board.depth() == 8 ? 51 * random.nextInt(6) : random.nextInt(1 << board.depth());
    }
}
