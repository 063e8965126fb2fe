package flyback.toolchain.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Makes up a program, as source for the real machine and as steps for the plain one. Cycle counts are the manual's. */
final class RandomProgram {
    final StringBuilder source = new StringBuilder();

    private final Random random;
    private final Board board;
    private final PlainBeam beam;
    private final PlainProcessor processor;
    private int page;
    private int colour;
    private String op = "replace";
    private int planes = -1;
    private int transparent = -1;

    RandomProgram(Random random, PlainBeam beam, PlainProcessor processor) {
        this.random = random;
        this.beam = beam;
        this.processor = processor;
        board = beam.board;
        page = 1 % board.pages();
        source.append(board.directives());
        chooseColour();
        for (int i = 0; i < 250; i++) {
            addAnything();
        }
    }

    private void add(String statement, int cycles, Runnable effect) {
        source.append(statement).append('\n');
        processor.instruction(cycles, effect);
    }

    private void addAnything() {
        int kind = random.nextInt(100);
        if (kind < 45) {
            chooseColour();
            draw(kind % 9);
        } else if (kind < 60 && board.indexed()) {
            int index = value();
            int rgb = random.nextInt(1 << 24);
            add("lut " + index + ", " + rgb, 4, () -> beam.writeTable(index, rgb));
        } else if (kind < 78) {
            Map.Entry<String, Integer> write = register();
            add(
                    "video " + write.getKey() + ", " + write.getValue(),
                    4,
                    () -> beam.registers.put(write.getKey(), write.getValue()));
        } else if (kind < 86) {
            attribute(kind % 4);
        } else if (kind < 92) {
            int turns = random.nextInt(1, 60);
            add(
                    "set r0, " + turns + "\nl" + source.length() + ": loop r0, l" + source.length(),
                    3 + 4 * turns,
                    () -> {});
        } else if (kind < 95) {
            add("swap now", 1, this::swap);
        } else if (kind < 99) {
            await(random.nextInt(3));
        } else {
            rasterList();
        }
    }

    private void chooseColour() {
        int value = value();
        add("color " + value, 2, () -> colour = value);
    }

    private void attribute(int kind) {
        int value = kind == 0 ? page() : value();
        String newOp = List.of("replace", "replace", "xor", "and", "or").get(random.nextInt(5));
        int mask = random.nextBoolean() ? -1 : random.nextInt();
        switch (kind) {
            case 0 -> add("page " + value, 2, () -> page = value);
            case 1 -> add("op " + newOp, 2, () -> op = newOp);
            case 2 -> add("planes " + mask, 2, () -> planes = mask);
            default -> add("transparent " + value, 2, () -> transparent = value);
        }
    }

    private void await(int kind) {
        BooleanSupplier vblank = () -> beam.across == 0 && beam.line().first();
        int y = random.nextInt(board.height());
        int scan = (board.height() - 1 - y) * board.scans() / board.height();
        switch (kind) {
            case 0 -> add("wait vblank", 1, () -> processor.waitFor(vblank, () -> {}));
            case 1 -> add("swap", 1, () -> processor.waitFor(vblank, this::swap));
            default ->
                add(
                        "wait y " + y,
                        2,
                        () -> processor.waitFor(
                                () -> beam.across == 0 && beam.line().scan() == scan, () -> {}));
        }
    }

    private void swap() {
        beam.registers.put("page", page);
        page = page + 1 < board.pages() ? page + 1 : 0;
    }

    private void draw(int kind) {
        int w = random.nextInt(1, board.width());
        int h = random.nextInt(1, board.height());
        int x = random.nextInt(board.width() - w);
        int y = random.nextInt(board.height() - h);
        if (kind == 0) {
            int value = value();
            add("clear " + value, 4, () -> fill(rows(page, 0, 0, board.width(), board.height()), "replace", value));
        } else if (kind < 4) {
            add(String.format("rect %d, %d, %d, %d", x, y, w, h), 7, () -> fill(rows(page, x, y, w, h), op, colour));
        } else if (kind < 7) {
            int steps = Math.max(w, h);
            add(
                    String.format("line %d, %d, %d, %d", x, y + h, x + w, y),
                    9,
                    () -> fill(
                            IntStream.rangeClosed(0, steps)
                                    .mapToObj(k -> new int[] {
                                        beam.address(
                                                page,
                                                x + (2 * w * k + steps) / (2 * steps),
                                                y + h + Math.floorDiv(steps - 2 * h * k, 2 * steps))
                                    })
                                    .toList(),
                            op,
                            colour));
        } else if (kind == 7) {
            add("point " + x + ", " + y, 3, () -> fill(rows(page, x, y, 1, 1), op, colour));
        } else {
            int from = page();
            int toX = random.nextInt(board.width() - w);
            int toY = random.nextInt(board.height() - h);
            add(
                    String.format("copy %d, %d, %d, %d, %d, %d, %d", from, x, y, w, h, toX, toY),
                    16,
                    () -> copy(rows(from, x, y, w, h), rows(page, toX, toY, w, h)));
        }
    }

    /** The addresses of each row of a rectangle, from the top. */
    private List<int[]> rows(int onPage, int x, int y, int w, int h) {
        return IntStream.range(0, h)
                .mapToObj(down -> IntStream.range(x, x + w)
                        .map(column -> beam.address(onPage, column, y + h - 1 - down))
                        .toArray())
                .toList();
    }

    private void fill(List<int[]> runs, String how, int value) {
        processor.accesses(runs, Collections.nCopies(runs.size(), address -> write(address, how, value)));
    }

    private void copy(List<int[]> from, List<int[]> to) {
        int[] before = beam.memory.clone();
        int shift = from.get(0)[0] - to.get(0)[0];
        List<int[]> runs = new ArrayList<>();
        List<IntUnaryOperator> writes = new ArrayList<>();
        for (int row = 0; row < from.size(); row++) {
            runs.addAll(List.of(from.get(row), to.get(row)));
            writes.add(address -> -1);
            writes.add(address ->
                    before[address + shift] == transparent ? -1 : write(address, op, before[address + shift]));
        }
        processor.accesses(runs, writes);
    }

    private int write(int address, String how, int value) {
        int old = beam.memory[address];
        int combined = Map.of("replace", value, "xor", old ^ value, "and", old & value, "or", old | value)
                .get(how);
        beam.memory[address] = combined & planes | old & ~planes;
        return value;
    }

    private void rasterList() {
        List<PlainBeam.Entry> entries = new ArrayList<>();
        add("list begin", 2, () -> {});
        for (int y = board.height() - 1 - random.nextInt(4); y >= 0; y -= random.nextInt(-1, 5)) {
            y = Math.min(y, board.height() - 1);
            int x = random.nextInt(-board.width(), board.width());
            add("list wait " + y + (x < 0 ? "" : ", " + x), x < 0 ? 3 : 4, () -> {});
            entries.add(new PlainBeam.Entry(y, x, null));
            int index = value();
            int rgb = random.nextInt(1 << 24);
            if (board.indexed()) {
                add("list lut " + index + ", " + rgb, 4, () -> {});
                entries.add(new PlainBeam.Entry(0, 0, () -> beam.table[index] = rgb));
            }
            Map.Entry<String, Integer> write = register();
            add("list video " + write.getKey() + ", " + write.getValue(), 4, () -> {});
            entries.add(new PlainBeam.Entry(0, 0, () -> beam.registers.put(write.getKey(), write.getValue())));
        }
        add("list end", 2, () -> beam.nextList = entries);
    }

    private Map.Entry<String, Integer> register() {
        String[] names = ("page page page start scrollx scrolly zoomx zoomy split splitpage windowx windowy windowwidth"
                        + " windowheight sourcepage sourcex sourcey sourcewidth sourceheight mask latch")
                .split(" ");
        String name = names[random.nextInt(names.length)];
        return Map.entry(
                name,
                switch (name) {
                    case "page", "splitpage", "sourcepage" -> page();
                    case "start" -> random.nextInt(-5000, 5000);
                    case "scrollx", "scrolly" -> random.nextInt(-70, 70);
                    case "zoomx", "zoomy" -> random.nextInt(1, 4);
                    case "windowx", "windowy", "sourcex", "sourcey" -> random.nextInt(-4, 15);
                    case "split" -> random.nextInt(board.height() / 2);
                    case "mask" -> random.nextBoolean() ? 0xFFFFFF : random.nextInt(1 << 24);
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
