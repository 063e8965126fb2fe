package flyback.toolchain.reference;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The video controller as the manual describes it, one dot at a time, with no short cuts and no shared code. */
final class PlainBeam {
    /** A line of a frame: its field, and the scan that it makes from the top, or -1 in vertical blanking. */
    record Line(int field, int scan, boolean first) {}

    /** A raster list's entry: a wait if it has no write. */
    record Entry(int y, int x, Runnable write) {}

    final Board board;
    final int[] memory;
    final int[] table = new int[256];
    final Map<Integer, Integer> latched = new HashMap<>();
    final Map<String, Integer> registers = new HashMap<>(Map.of("zoomx", 1, "zoomy", 1, "mask", 0xFFFFFF));
    final List<int[]> frames = new ArrayList<>();
    List<Entry> nextList = List.of();
    long dot;
    int across;

    private final List<Line> lines = new ArrayList<>();
    private final int[] shifter;
    private int down;
    private int[] signal;
    private Deque<Entry> list = new ArrayDeque<>();
    private int listBusy;
    private Integer valueOnBus;
    private Integer colourOnBus;

    PlainBeam(Board board) {
        this.board = board;
        memory = new int[board.width() * board.height() * (board.pages() + 1)];
        shifter = new int[board.width()];
        signal = new int[board.width() * board.scans()];
        int fields = board.interlaced() ? 2 : 1;
        int blank = board.blankRows() * board.scans() / board.height();
        for (int field = 0; field < fields; field++) {
            for (int i = 0; i < (blank + field) / fields; i++) {
                lines.add(new Line(field, -1, i == 0));
            }
            for (int scan = field; scan < board.scans(); scan += fields) {
                lines.add(new Line(field, scan, false));
            }
        }
    }

    Line line() {
        return lines.get(down);
    }

    int row() {
        return board.height() - 1 - line().scan() * board.height() / board.scans();
    }

    boolean inPicture() {
        return line().scan() >= 0 && across >= board.blankDots();
    }

    int address(int page, int x, int y) {
        return ((page == 4 ? board.pages() : page) * board.height() + y) * board.width() + x;
    }

    void wroteMemory(int value) {
        valueOnBus = board.port().equals("snow") && inPicture() ? value : null;
    }

    void writeTable(int index, int rgb) {
        if (get("latch") == 1) {
            latched.put(index, rgb);
        } else {
            latched.remove(index);
            table[index] = rgb;
            colourOnBus = board.port().equals("snow") && inPicture() ? rgb : null;
        }
    }

    void tick() {
        if (across == 0 && line().first()) {
            latched.forEach((index, rgb) -> table[index] = rgb);
            latched.clear();
            list = new ArrayDeque<>(nextList);
            listBusy = 0;
        }
        runList();
        if (inPicture()) {
            shiftOut(across - board.blankDots());
        }
        dot++;
        across = (across + 1) % (board.width() + board.blankDots());
        down = across == 0 ? (down + 1) % lines.size() : down;
        if (across == 0 && down == 0) {
            frames.add(signal);
            signal = new int[signal.length];
        }
    }

    private void runList() {
        while (listBusy == 0 && !list.isEmpty()) {
            Entry entry = list.peek();
            if (entry.write() != null) {
                entry.write().run();
                listBusy = 4;
            } else {
                int scan = (board.height() - 1 - entry.y()) * board.scans() / board.height();
                int past = line().scan() < 0 ? -1 : Math.floorDiv(line().scan() - scan, board.interlaced() ? 2 : 1);
                if (past < 0 || (past == 0 && entry.x() >= 0 && across < board.blankDots() + entry.x())) {
                    return;
                }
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
                shifter[column] = fetch(column, row());
            }
        }
        int rgb = colourOnBus != null ? colourOnBus : colour(shifter[x] & get("mask"));
        signal[line().scan() * board.width() + x] = dac(rgb >> 16) << 16 | dac(rgb >> 8 & 255) << 8 | dac(rgb & 255);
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

    private int dac(int level) {
        return stretch(level >> 8 - board.dac(), board.dac());
    }

    private static int stretch(int level, int bits) {
        return (int) Math.round(level * 255.0 / ((1 << bits) - 1));
    }

    private int get(String register) {
        return registers.getOrDefault(register, 0);
    }
}
