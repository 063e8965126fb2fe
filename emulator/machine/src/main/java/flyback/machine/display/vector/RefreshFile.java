package flyback.machine.display.vector;

import flyback.machine.controller.LookupTable;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.drawing.Attributes;
import flyback.machine.memory.Depth;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Words;
import flyback.signal.refusal.Refusal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * The display file that is kept for a CPU: an unnamed picture, and numbered segments. It is linked into plain words, a
 * main routine that calls each segment as a subroutine, and only between passes.
 */
final class RefreshFile {
    /** In words: 4 MB, or about 200,000 lines. */
    static final int CAPACITY = 1 << 20;

    private static final Comparator<Block> BY_NUMBER = Comparator.comparingInt(block -> block.number);

    private static final class Block {
        int[] words = new int[64];
        int length;

        /** A segment's number. */
        int number;

        /** By address, the line that sent each instruction. It stays empty unless lines are being noted. */
        final Map<Integer, SourcePosition> sources = new HashMap<>();

        void clear() {
            length = 0;
            sources.clear();
        }

        void add(int word) {
            if (length == words.length) {
                words = Arrays.copyOf(words, 2 * length);
            }
            words[length++] = word;
        }

        void add(Opcode opcode, int operand) {
            add(Words.header(opcode, 0, 0));
            if (opcode.fixed() == 1) {
                add(operand);
            }
        }

        void add(Block other) {
            if (!other.sources.isEmpty()) {
                other.sources.forEach((address, source) -> sources.put(length + address, source));
            }
            for (int i = 0; i < other.length; i++) {
                add(other.words[i]);
            }
        }

        void add(Instruction instruction) {
            if (instruction.source().known()) {
                sources.put(length, instruction.source());
            }
            add(Words.header(instruction.opcode(), 0, instruction.tailLength()));
            for (int i = 0; i < instruction.opcode().fixed(); i++) {
                add(instruction.operand(i));
            }
            for (int i = 0; i < instruction.tailLength(); i++) {
                add(Words.tailNumber(instruction.tail()[i]));
            }
        }
    }

    private final Block picture = new Block();
    private final Block linked = new Block();

    /** In the order of their numbers. */
    private final List<Block> segments = new ArrayList<>();

    private final Deque<Block> spare = new ArrayDeque<>();
    private final IntConsumer pictureWords = picture::add;

    /** The attributes as of the end of the unnamed picture, which outlast a clear. */
    private final Attributes attributes;

    private final LookupTable table;

    /** The segment being written. It replaces the old one only when it is closed. */
    private Block open = picture;

    private int openNumber;
    private int segmentWords;
    private boolean changed;

    RefreshFile(Depth depth, LookupTable table) {
        this.table = table;
        attributes = new Attributes(depth);
    }

    void append(Instruction instruction) {
        Opcode opcode = instruction.opcode();
        if (opcode == Opcode.SEGMENT) {
            switchTo(instruction.operand(0));
        } else if (opcode == Opcode.CLEAR || opcode == Opcode.CLEAR_TO) {
            picture.clear();
            attributes.describe(pictureWords);
            changed = true;
        } else {
            if (picture.length + segmentWords + (openNumber == 0 ? 0 : open.length) + instruction.length() > CAPACITY) {
                throw new Refusal("the display file has outgrown its memory of " + CAPACITY
                        + " words; a random-scan display keeps everything that is drawn until the next clear");
            }
            open.add(instruction);
            if (openNumber == 0) {
                attributes.follow(instruction, table);
                changed = true;
            }
        }
    }

    /** Rebuilds {@link #words} if the picture or a segment has changed, and returns whether it did. */
    boolean link() {
        if (!changed) {
            return false;
        }
        changed = false;
        linked.clear();
        linked.add(picture);
        // Each call takes five words: defaults, segment N and call L. A halt follows the last.
        int address = linked.length + 5 * segments.size() + 1;
        for (int i = 0; i < segments.size(); i++) {
            linked.add(Opcode.DEFAULTS, 0);
            linked.add(Opcode.SEGMENT, segments.get(i).number);
            linked.add(Opcode.CALL, address);
            address += segments.get(i).length + 1;
        }
        linked.add(Opcode.HALT, 0);
        for (int i = 0; i < segments.size(); i++) {
            linked.add(segments.get(i));
            linked.add(Opcode.RETURN, 0);
        }
        return true;
    }

    /**
     * Maps an address in the linked file to the line that sent that instruction. Any other position is returned as it
     * is.
     */
    SourcePosition senderOf(SourcePosition instruction) {
        return instruction.kind() == SourcePosition.Kind.DISPLAY_FILE_ADDRESS
                ? linked.sources.getOrDefault(instruction.number(), SourcePosition.UNKNOWN)
                : instruction;
    }

    int[] words() {
        return linked.words;
    }

    int length() {
        return linked.length;
    }

    /** Closes the open segment, deleting it if it is empty, and opens another. Number 0 is the unnamed picture. */
    private void switchTo(int number) {
        if (openNumber != 0) {
            int place = Collections.binarySearch(segments, open, BY_NUMBER);
            if (place >= 0) {
                segmentWords -= segments.get(place).length;
                spare.addFirst(segments.remove(place));
            }
            if (open.length == 0) {
                spare.addFirst(open);
            } else {
                segments.add(place >= 0 ? place : -place - 1, open);
                segmentWords += open.length;
            }
            changed = true;
        }
        openNumber = number;
        open = number == 0 ? picture : spare.isEmpty() ? new Block() : spare.removeFirst();
        if (number != 0) {
            open.clear();
            open.number = number;
        }
    }
}
