package flyback.machine.display.vector.vt11;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.machine.display.vector.vt11.Vt11Player.Outcome;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The words are octal, put together by hand from the GT44 User's Guide. What they draw is decimal. */
class Vt11DecoderTest {
    private static final int START = 02000;

    private final List<String> drawn = new ArrayList<>();

    private final Vt11Decoder.Beam beam = new Vt11Decoder.Beam() {
        @Override
        public void controlWord() {}

        @Override
        public void vector(int x, int y, int dx, int dy, boolean lit) {
            drawn.add((lit ? "line " : "move ") + x + " " + y + " by " + dx + " " + dy);
        }

        @Override
        public void point(int x, int y, boolean lit, boolean absolute) {
            if (lit) {
                drawn.add((absolute ? "point " : "dot ") + x + " " + y);
            }
        }

        @Override
        public void character(int codePoint, int x, int y, boolean lit) {
            drawn.add((lit ? Character.toString(codePoint) : "dark") + " " + x + " " + y);
        }
    };

    private final Vt11Decoder decoder = new Vt11Decoder(beam);

    private Vt11Player load(String words) {
        Vt11Memory memory = new Vt11Memory();
        int address = START;
        for (String word : words.split(" +")) {
            memory.putWord(address, Integer.parseInt(word, 8));
            address += 2;
        }
        return new Vt11Player(memory, START, decoder);
    }

    /** Executes words until one does more than draw, and returns what that was. */
    private static Outcome run(Vt11Player player) {
        Outcome outcome = Outcome.CONTINUE;
        for (int words = 0; words < 2000 && outcome == Outcome.CONTINUE; words++) {
            outcome = player.step();
        }
        return outcome;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
                    short vectors     ! 104000 57677 77777 601 ! line 0 0 by 63 63|line 63 63 by -63 -63|move 0 0 by 3 1
                    long vectors      ! 110000 41777 21777 20005 7 ! line 0 0 by 1023 -1023|move 1023 -1023 by -5 7
                    no length         ! 110000 40000 0 ! move 0 0 by 0 0
                    points            ! 114000 41777 1400 5 5 40000 0 ! point 1023 768|point 0 0
                    relative points   ! 114000 12 12 130000 40203 203 60301 ! dot 11 13|dot 11 15
                    graphplot X       ! 174112 120000 144 310 ! dot 100 10|dot 200 20
                    graphplot Y       ! 174177 124000 144 174001 310 ! dot 63 100|dot 126 200
                    half a point      ! 114000 40001 164000 40002 3 ! point 2 3
                    low byte first    ! 41101 103 ! A 0 0|B 14 0|C 28 0
                    backspace         ! 4101 102 ! A 0 0|B 0 0
                    line feed         ! 114000 144 144 100000 5101 102 ! A 100 100|B 114 76
                    carriage return   ! 114000 144 144 100000 6501 102 ! A 100 100|B 0 100
                    other controls    ! 3411 40437 ! A 0 0
                    shift out and in  ! 16 6412 7437 101 ! λ 0 0|÷ 14 0|μ 28 0|□ 42 0|A 56 0
                    set mode shifts in! 10016 100000 101 ! π 0 0|A 14 0
                    right edge        ! 114000 1765 0 100000 101 114000 1766 0 100000 101 ! A 1013 0|dark 1014 0
                    left edge         ! 40410 102 ! dark -14 0|B 0 0
                    bottom edge       ! 40412 ! dark 0 -24
                    top edge          ! 114000 0 1777 100000 101 130000 1 100000 101 ! A 0 1023|dark 14 1024
                    jump              ! 160000 2007 101 102 ! B 0 0
                    call and return   ! 173400 2012 101 173400 0 102 173400 0 ! B 0 0|A 14 0
                    stop and resume   ! 173400 101 102 ! A 0 0|B 14 0
                    """)
    void draws(String what, String words, String expected) {
        run(load(words));
        assertThat(drawn).as(what).containsExactly(expected.split("\\|"));
    }

    @Test
    void theBeamComesBackAfter4096UnitsEachWay() {
        run(load("110000 1777 1777 1777 1777 1777 1777 1777 1777 11 13 130000 40000"));
        assertThat(drawn).endsWith("dot 5 7");
    }

    @ParameterizedTest
    @CsvSource({
        "164000, 4, false, false",
        "102000, 0, false, false",
        "103600 101000, 7, false, false",
        "100030 100000, 4, true, false",
        "100030 100020, 4, false, false",
        "100010, 4, false, false",
        "170060 170000, 4, false, true",
        "170060 170040, 4, false, false",
        "170020, 4, false, false"
    })
    void anAttributeChangesOnlyWithItsEnableBit(String words, int intensity, boolean blink, boolean italic) {
        run(load(words));
        assertThat(List.of(decoder.intensity(), decoder.blink(), decoder.italic()))
                .isEqualTo(List.of(intensity, blink, italic));
    }

    @ParameterizedTest
    @CsvSource({
        "101 160000 2000, END_OF_PASS, 2",
        "101 102 160000 2002, END_OF_PASS, 3",
        "160000 2006 101 102 160000 2000, END_OF_PASS, 2",
        "101 172000, END_OF_PASS, 2",
        "101 173400 0, END_OF_PASS, 2",
        "101, RAN_OUT, 2",
        "101 170004 102 170004, SYNC, 2",
        "101 172004 102 172004, SYNC, 2"
    })
    void aPassEndsOrPausesAndThenGoesOn(String words, Outcome outcome, int characters) {
        Vt11Player player = load(words);
        assertThat(List.of(run(player), run(player))).containsOnly(outcome);
        assertThat(drawn).hasSize(characters);
    }

    @Test
    void aCallThatNeverReturnsIsForgottenWhenThePictureStartsAgain() {
        Vt11Player player = load("173400 2004 101");
        for (int pass = 0; pass < 300; pass++) {
            assertThat(run(player)).isEqualTo(Outcome.RAN_OUT);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"134000", "140000", "144000", "150000", "154000"})
    void anUndefinedWordStopsTheProcessor(String word) {
        assertThatThrownBy(() -> run(load("164000 " + word)))
                .hasMessage("at address 002002: the word " + word + " is not a VT11 instruction");
    }

    @Test
    void soDoAPrintingCodeWhileShiftedOutAndEndlessCalls() {
        assertThatThrownBy(() -> run(load("20016"))).hasMessageContaining("code 000040 is not allowed");
        assertThatThrownBy(() -> run(load("173400 2000"))).hasMessageContaining("stack overflow");
    }
}
