package flyback.toolchain.reference;

import flyback.machine.controller.LookupTable;
import flyback.machine.controller.OutsidePicture;
import flyback.machine.memory.Depth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The video controller as the manual describes it, one dot at a time, with no short cuts and no shared code. */
final class PlainBeam {
    /** A raster list's entry: a wait if it has no write. */
    record Entry(int y, int x, Runnable write) {}

    /** The drive of each dot of the picture; and of the whole face, with the border. Both have the top line first. */
    static final class Frame {
        final Board board;
        final int[] picture;
        final int[] face;

        Frame(Board board) {
            this.board = board;
            picture = new int[board.width() * board.scans()];
            face = new int[(board.width() + 2 * board.borderDots()) * (board.scans() + 2 * board.borderLines())];
        }

        /** The picture with only the first scan of each row, as the signal view has it. */
        int[] firstScans() {
            int width = board.width();
            return IntStream.range(0, width * board.height())
                    .map(i -> picture[board.firstScan(board.height() - 1 - i / width) * width + i % width])
                    .toArray();
        }

        void light(int scan, int x, int drive) {
            if (scan != PlainScan.DARK) {
                face[(scan + board.borderLines()) * (board.width() + 2 * board.borderDots()) + board.borderDots() + x] =
                        drive;
            }
        }
    }

    final int[] table = new int[256];
    final Map<String, Integer> registers = new HashMap<>();
    final List<Frame> frames = new ArrayList<>();
    Board board;
    PlainScan scan;
    int[] memory;
    List<Entry> nextList;

    /** The mode and depth that take over when this frame ends, or null. */
    Board nextBoard;

    private final Map<Integer, Integer> latched = new HashMap<>();
    private final OutsidePicture outside;
    private int[] shifter;
    private Frame frame;
    private Deque<Entry> list = new ArrayDeque<>();
    private int listBusy;
    private Integer valueOnBus;
    private Integer colourOnBus;

    /** The outside picture is null if there is none. */
    PlainBeam(Board board, OutsidePicture outside) {
        this.outside = outside;
        start(board, 0);
    }

    int address(int page, int x, int y) {
        return ((page == 4 ? board.pages() : page) * board.height() + y) * board.width() + x;
    }

    void wroteMemory(int value) {
        valueOnBus = board.port().equals("snow") && scan.inPicture() ? value : null;
    }

    void writeTable(int index, int rgb) {
        if (get("latch") == 1) {
            latched.put(index, rgb);
        } else {
            latched.remove(index);
            table[index] = rgb;
            colourOnBus = board.port().equals("snow") && scan.inPicture() ? rgb : null;
        }
    }

    void tick() {
        if (scan.beginsField()) {
            latched.forEach((index, rgb) -> table[index] = rgb);
            latched.clear();
            list = new ArrayDeque<>(nextList);
            listBusy = 0;
        }
        runList();
        if (scan.inPicture()) {
            shiftOut(scan.column());
        } else if (scan.across < board.borderDots()) {
            frame.light(scan.lineBefore().scan(), board.width() + scan.across, dacs(get("border")));
        } else if (scan.column() >= -board.borderDots()) {
            frame.light(scan.line().scan(), scan.column(), dacs(get("border")));
        }
        if (scan.step()) {
            frames.add(frame);
            frame = new Frame(board);
            if (nextBoard != null) {
                start(nextBoard, scan.time());
            }
        }
    }

    private void start(Board newBoard, long time) {
        if (board == null || board.depth() != newBoard.depth()) {
            // The colours of a table at reset are not the subject here, so they are taken from the real one.
            Arrays.setAll(table, new LookupTable(Depth.of(newBoard.depth()), 8)::entry);
            latched.clear();
        }
        board = newBoard;
        nextBoard = null;
        scan = new PlainScan(board, time);
        memory = new int[board.width() * board.height() * (board.pages() + 1)];
        shifter = new int[board.width()];
        frame = new Frame(board);
        nextList = List.of();
        registers.clear();
        registers.putAll(Map.of("zoomx", 1, "zoomy", 1, "mask", 0xFFFFFF, "key", -1));
    }

    private void runList() {
        while (listBusy == 0 && !list.isEmpty()) {
            Entry entry = list.peek();
            if (entry.write() != null) {
                entry.write().run();
                listBusy = 4;
            } else if (!scan.hasReached(entry.y(), entry.x())) {
                return;
            }
            list.pop();
        }
        listBusy = Math.max(0, listBusy - 1);
    }

    private void shiftOut(int x) {
        int groupEnd = Math.min(board.width(), (x / board.fetch() + 1) * board.fetch());
        for (int column = x; column < groupEnd; column++) {
            if (valueOnBus != null) {
                shifter[column] = valueOnBus;
            } else if (x % board.fetch() == 0) {
                shifter[column] = fetch(column, scan.row());
            }
        }
        int value = shifter[x] & get("mask");
        int drive = dacs(colourOnBus != null ? colourOnBus : colour(value));
        if (outside != null && value == get("key")) {
            drive = outside.frame(frames.size(), board.width(), board.height())[
                    (board.height() - 1 - scan.row()) * board.width() + x];
        }
        frame.picture[scan.line().scan() * board.width() + x] = drive;
        frame.light(scan.line().scan(), x, drive);
        valueOnBus = null;
        colourOnBus = null;
    }

    private int fetch(int x, int y) {
        int inX = x - get("windowx");
        int inY = y - get("windowy");
        if (inX >= 0 && inX < get("windowwidth") && inY >= 0 && inY < get("windowheight")) {
            int sx = get("sourcex") + inX * get("sourcewidth") / get("windowwidth");
            int sy = get("sourcey") + inY * get("sourceheight") / get("windowheight");
            return board.contains(sx, sy) ? memory[address(get("sourcepage"), sx, sy)] : 0;
        }
        if (y < get("split")) {
            return memory[address(get("splitpage"), x, y)];
        }
        int sx = Math.floorMod(x / get("zoomx") + get("scrollx"), board.width());
        int sy = Math.floorMod(y / get("zoomy") + get("scrolly"), board.height());
        return memory[Math.floorMod(address(get("page"), sx, sy) + get("start"), memory.length)];
    }

    private int colour(int value) {
        return switch (board.depth()) {
            case 3 -> stretch(value >> 2, 1) << 16 | stretch(value >> 1 & 1, 1) << 8 | stretch(value & 1, 1);
            case 16 -> stretch(value >> 11, 5) << 16 | stretch(value >> 5 & 63, 6) << 8 | stretch(value & 31, 5);
            case 24 -> value;
            default -> table[value];
        };
    }

    private int dacs(int rgb) {
        return dac(rgb >> 16) << 16 | dac(rgb >> 8 & 255) << 8 | dac(rgb & 255);
    }

    private int dac(int level) {
        return stretch(level >> 8 - board.dac(), board.dac());
    }

    private static int stretch(int level, int bits) {
        return (int) Math.round(level * 255.0 / ((1 << bits) - 1));
    }

    int get(String register) {
        return registers.getOrDefault(register, 0);
    }
}
