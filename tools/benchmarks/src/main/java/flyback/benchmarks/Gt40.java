package flyback.benchmarks;

import flyback.formats.files.Feed;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import flyback.signal.xy.XySink;
import flyback.toolchain.program.ProgramKind;
import flyback.toolchain.run.Run;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A GT40 whose PDP-11 and VT11 both work without a pause, as far as the strokes. */
@State(Scope.Thread)
public class Gt40 {
    /**
     * The VT11 draws 300 stars, each a point and two vectors, and a line of text, and never waits for the mains. The
     * PDP-11 moves the stars in the same display file, and never waits either.
     */
    private static final String STARS = """
            DPC     = 172000
            CHARS   = 100000
            SHORTV  = 104000
            LONGV   = 110000
            POINT   = 114000
            JUMP    = 160000
            BRIGHT  = 3600
            LIT     = 40000
            COUNT   = 300.

                    . = 1000
            START:  MOV     #START,SP
                    MOV     #STARS,R0       ; write the stars into the display file
                    MOV     #COUNT,R1
            1$:     MOV     #POINT,(R0)+
                    MOV     R1,(R0)+
                    MOV     R1,(R0)+
                    MOV     #LONGV,(R0)+
                    MOV     #LIT+40.,(R0)+
                    MOV     #12.,(R0)+
                    MOV     #SHORTV,(R0)+
                    MOV     #LIT+8.,(R0)+
                    DEC     R1
                    BNE     1$
                    MOV     #JUMP,(R0)+
                    MOV     #FILE,(R0)
                    MOV     #FILE,@#DPC
            2$:     MOV     #STARS+2,R0     ; move each at a speed of its own
                    MOV     #COUNT,R1
            3$:     MOV     R1,R2
                    JSR     PC,MOVE
                    ASR     R2
                    ASR     R2
                    JSR     PC,MOVE
                    ADD     #12.,R0
                    DEC     R1
                    BNE     3$
                    BR      2$

            MOVE:   MOV     R2,R3
                    BIC     #^C7,R3
                    ADD     (R0),R3
                    CMP     R3,#960.
                    BLT     1$
                    SUB     #960.,R3
            1$:     MOV     R3,(R0)+
                    RTS     PC

            FILE:   .WORD   POINT+BRIGHT, 100., 990., CHARS
                    .ASCII  /The PDP-11 moves three hundred stars while the VT11 draws them/
                    .EVEN
            STARS:  .WORD   0
                    .END    START
            """;

    private final Run run = Workloads.start(
            ProgramKind.MAC.load("stars.mac", Feed.of(STARS.getBytes(StandardCharsets.UTF_8)), Path.of("")));

    private long strokes;

    @Setup
    public void connect() {
        run.machine().display().xyOutput().orElseThrow().connect(new StrokeCounter());
    }

    /** An emulated second, run a frame at a time as the commands do. Returns the number of strokes so far. */
    @Benchmark
    public long flyback() {
        long end = run.machine().nowPicos() + Time.SECOND;
        while (run.machine().nowPicos() < end) {
            Workloads.frame(run);
        }
        return strokes;
    }

    private final class StrokeCounter implements XySink {
        @Override
        public void start(long timePicos, Extent extent) {
            // Strokes are counted wherever they lie.
        }

        @Override
        public void stroke(Stroke stroke) {
            strokes++;
        }

        @Override
        public boolean wantsMoves() {
            return false;
        }

        @Override
        public void move(Stroke move) {
            // None is sent.
        }

        @Override
        public void refresh(long timePicos) {
            // The count runs on from pass to pass.
        }

        @Override
        public void erase(long timePicos, long durationPicos) {
            // A GT40 has no storage tube.
        }
    }
}
