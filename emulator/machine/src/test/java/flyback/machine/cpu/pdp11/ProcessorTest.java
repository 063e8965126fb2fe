package flyback.machine.cpu.pdp11;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What simh cannot show, or what must hold without it. The words were put together by hand, and are octal. */
class ProcessorTest {
    private final PlainMemory memory = new PlainMemory();
    private final Processor processor = new Processor(memory, 01000);

    private void load(String words) {
        int at = 01000 / 2;
        for (String word : words.split(" ", -1)) {
            memory.words[at++] = Integer.parseInt(word, 8);
        }
        processor.setRegister(0, 02000);
        processor.setRegister(1, 02001);
        processor.setRegister(Processor.SP, 0700);
    }

    @ParameterizedTest // Each time is the sum of the manual's basic, source and destination times.
    @CsvSource(delimiter = '!', textBlock = """
            010002        ! MOV R0,R2          ! 3100
            060002        ! ADD R0,R2          ! 3700
            012702 5      ! MOV #5,R2          ! 4000
            012037 3000   ! MOV (R0)+,@#3000   ! 8000
            067070 2 4    ! ADD @2(R0),@4(R0)  ! 11800
            021040        ! CMP (R0),-(R0)     ! 5800
            105711        ! TSTB (R1)          ! 5900
            105211        ! INCB (R1)          ! 8200
            111102        ! MOVB (R1),R2       ! 5300
            005067 10     ! CLR 1014           ! 6800
            000302        ! SWAB R2            ! 4300
            001376        ! BNE 776            ! 2500
            001401        ! BEQ 1004           ! 1900
            000110        ! JMP (R0)           ! 2200
            004737 3000   ! JSR PC,@#3000      ! 6000
            000207        ! RTS PC             ! 3800
            000002        ! RTI                ! 4400
            000261        ! SEC                ! 2500
            104017        ! EMT 17             ! 8200
            077001        ! .WORD 77001        ! 8200
            000005        ! RESET              ! 20000000
            """)
    void anInstructionHasItsNameAndItsTime(String words, String statement, int nanos) {
        load(words);
        assertThat(Pdp11Disassembler.statement(memory::read, 01000)).isEqualTo(statement);
        assertThat(Pdp11Disassembler.length(memory.read(01000))).isEqualTo(words.split(" ", -1).length);
        assertThat(processor.step() + (processor.trapPending() ? processor.takeTrap() : 0))
                .isEqualTo(nanos);
    }

    @ParameterizedTest
    @CsvSource({"010020, 2000", "010737 2000, 1002", "013710 177706, 700"})
    void theQuirksOfMove(String words, String stored) {
        load(words);
        processor.step();
        assertThat(Integer.toOctalString(memory.read(02000))).isEqualTo(stored);
    }

    @Test
    void aJumpGoesToTheIncrementedRegister() {
        load("000120");
        processor.step();
        assertThat(processor.register(Processor.PC)).isEqualTo(02002);
    }

    @ParameterizedTest // An odd word, no memory, JMP R0, SOB, BPT, IOT, EMT, TRAP, a low push, and T set by a write.
    @CsvSource({
        "005711, 4",
        "005737 40000, 4",
        "000100, 4",
        "077001, 10",
        "3, 14",
        "4, 20",
        "104000, 30",
        "104400, 34",
        "012706 400 005046, 4",
        "012737 20 177776 240, 14"
    })
    void aTrapGoesThroughItsVector(String words, String vector) {
        load(words);
        memory.words[Integer.parseInt(vector, 8) / 2] = 03000;
        while (!processor.trapPending() && processor.state() == Processor.State.RUNNING) {
            processor.step();
        }
        processor.takeTrap();
        assertThat(processor.register(Processor.PC)).isEqualTo(03000);
        assertThat(memory.read(processor.register(Processor.SP))).isEqualTo(01000 + 2 * words.split(" ", -1).length);
    }

    @Test
    void aTrapWithNoStackHalts() {
        load("104000");

        processor.setRegister(Processor.SP, 050000);
        processor.step();
        processor.takeTrap();
        assertThat(processor.state()).isEqualTo(Processor.State.DOUBLE_ERROR);
    }
}
