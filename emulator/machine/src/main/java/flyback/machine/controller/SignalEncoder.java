package flyback.machine.controller;

import flyback.signal.video.FrameFormat;
import flyback.signal.video.SyncWire;
import flyback.signal.video.VideoRuns;
import flyback.signal.video.VideoSink;

/** Turns stretches of the lines of one mode into runs of sync, blanking, border and picture. It keeps no state. */
final class SignalEncoder {
    /** A monitor passes over the first field that it sees, measures two, and locks as the fourth begins. */
    private static final int LEAD_IN_FRAMES = 4;

    private final ScanTiming timing;
    private final FrameFormat format;
    private final int syncStart;
    private final int syncEnd;
    private final boolean hasBothPorches;

    /** The dots of a frame at which vertical sync comes on or goes off. */
    private final long[] verticalEdges;

    SignalEncoder(ScanTiming timing) {
        this.timing = timing;
        format = timing.format();
        AxisTiming across = timing.mode().across();
        syncStart = across.frontPorch();
        syncEnd = syncStart + across.syncWidth();
        hasBothPorches = syncStart > 0 && syncEnd > syncStart && syncEnd < format.blankingDots();
        verticalEdges = timing.verticalSyncEdges();
    }

    /** Starts a listener at any dot of the mode. */
    void start(VideoSink sink, long dot) {
        sink.start(timing.dotClock(), dot, runs -> leadIn(runs, dot));
        sendStates(sink, dot);
    }

    /**
     * Sends the dots of a line from one up to another, counted from the start of its blanking.
     *
     * @param border the border's drive; black is sent as blanking
     * @param drives the drive of each dot of the line's picture
     */
    void send(VideoRuns sink, int line, int from, int to, int border, int[] drives) {
        long lineDot = (long) line * format.lineDots();
        int blanking = format.blankingDots();
        boolean visible = format.visible(line);
        if (from == 0 && format.fields() == 2 && format.beginsField(line)) {
            sink.sync(SyncWire.LOWER_FIELD, line != 0);
        }
        long verticalEdge = verticalEdgeFrom(lineDot + from) - lineDot;
        if (border == 0 && from == 0 && to > blanking && verticalEdge >= to && hasBothPorches) {
            sendOrdinaryLine(sink, visible, to, drives);
            return;
        }
        for (int at = from, end; at < to; at = end) {
            if (at == syncStart || at == syncEnd) {
                sink.sync(SyncWire.HORIZONTAL, at == syncStart);
            }
            if (at == verticalEdge) {
                sink.sync(SyncWire.VERTICAL, timing.verticalSync(lineDot + at));
                verticalEdge = verticalEdgeFrom(lineDot + at + 1) - lineDot;
            }
            end = (int) Math.min(cut(at, syncStart, cut(at, syncEnd, to)), verticalEdge);
            if (visible && at >= blanking) {
                sink.picture(drives, at - blanking, end - at);
                continue;
            }
            end = visible ? Math.min(end, blanking) : end;
            if (border != 0) {
                end = cut(at, format.borderDots(), cut(at, blanking - format.borderDots(), end));
            }
            if (border != 0 && inBorder(line, at)) {
                sink.border(end - at, border);
            } else {
                sink.blank(end - at);
            }
        }
    }

    /** Whether a dot that is not the picture's is the border's. A line begins with the last line's right border. */
    boolean inBorder(int line, int intoLine) {
        return intoLine < format.borderDots()
                ? format.onScreen(format.lineBefore(line))
                : intoLine >= format.blankingDots() - format.borderDots() && format.onScreen(line);
    }

    /** The fast path, for a line from its start with no border and no edge of vertical sync. */
    private void sendOrdinaryLine(VideoRuns sink, boolean visible, int to, int[] drives) {
        int blankUntil = visible ? format.blankingDots() : to;
        sink.blank(syncStart);
        sink.sync(SyncWire.HORIZONTAL, true);
        sink.blank(syncEnd - syncStart);
        sink.sync(SyncWire.HORIZONTAL, false);
        sink.blank(blankUntil - syncEnd);
        if (visible) {
            sink.picture(drives, 0, to - blankUntil);
        }
    }

    private void leadIn(VideoRuns sink, long dot) {
        int[] black = new int[format.pictureDots()];
        int lastLine = timing.lineOf(dot);
        for (int line = 0; line < LEAD_IN_FRAMES * format.frameLines() + lastLine; line++) {
            send(sink, line % format.frameLines(), 0, format.lineDots(), 0, black);
        }
        send(sink, lastLine, 0, (int) (dot % format.lineDots()), 0, black);
    }

    private void sendStates(VideoRuns sink, long dot) {
        sink.sync(SyncWire.HORIZONTAL, timing.horizontalSync(dot));
        sink.sync(SyncWire.VERTICAL, timing.verticalSync(dot));
        sink.sync(SyncWire.LOWER_FIELD, timing.field(dot) == 1);
    }

    /** The first edge at or after a dot of the frame, or else the frame's end. */
    private long verticalEdgeFrom(long dot) {
        long first = format.frameDots();
        for (long edge : verticalEdges) {
            first = edge >= dot ? Math.min(first, edge) : first;
        }
        return first;
    }

    /** Where a run from one dot ends: at a boundary, if that lies ahead and comes before its present end. */
    private static int cut(int at, int boundary, int end) {
        return boundary > at ? Math.min(boundary, end) : end;
    }
}
