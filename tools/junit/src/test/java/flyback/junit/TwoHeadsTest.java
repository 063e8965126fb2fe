package flyback.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import flyback.graphics.Sprite;
import flyback.toolchain.c.CCompiler;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A machine with two heads, from assembly, Java and C. Each head must show what a machine with one would. */
class TwoHeadsTest {
    private static final String LEFT = "lut 1, #ff0000\ncolor 1\nrect 10, 10, 50, 50\nvideo scrollx, 7\n";
    private static final String RIGHT = "lut 1, #0000ff\nclear 2\ncolor 1\ncircle 300, 200, 90\nvideo zoomy, 2\n";

    private static TestMachine twoHeads() {
        return new TestMachine().set("heads", "2");
    }

    private static int[] signal(TestMachine machine) {
        BufferedImage image = machine.signal();
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    @Test
    void eachHeadHasItsOwnMemoryTableAndRegisters() {
        try (TestMachine both = twoHeads().assemble(LEFT + "head 1\n" + RIGHT).runFrames(3);
                TestMachine left = new TestMachine().assemble(LEFT).runFrames(3);
                TestMachine right = new TestMachine().assemble(RIGHT).runFrames(3)) {
            assertThat(Arrays.equals(signal(left), signal(right))).isFalse();
            assertThat(Arrays.equals(signal(both), signal(left))).isTrue();
            assertThat(Arrays.equals(signal(both.head(1)), signal(right))).isTrue();
        }
    }

    @Test
    void theHeadsShareTheAttributesTheClipAndTheMode() {
        String source = "head 1\nmode \"svga\"\ncolor 5\nclip 0, 0, 20, 20\nhead 0\nrect 0, 0, 40, 40\n"
                + "noclip\ncolor 6\nhead 1\nrect 790, 590, 10, 10";
        try (TestMachine machine = twoHeads().assemble(source).runFrames(3)) {
            assertThat(List.of(machine.value(19, 19), machine.value(20, 20), machine.value(799, 599)))
                    .containsExactly(5, 0, 0);
            assertThat(List.of(machine.head(1).value(19, 19), machine.value(799, 599)))
                    .containsExactly(0, 6);
        }
    }

    @Test
    void javaKeepsEachHeadsPageSegmentsAndDirectAccesses() {
        try (TestMachine machine = twoHeads()
                .set("pages", "2")
                .withTube(64, 48)
                .load(g -> {
                    g.color(3);
                    g.point(1, 1);
                    g.swap();
                    g.head(1);
                    g.controller().lut(9, 0xFFFFFF);
                    g.frameBuffer().set(2, 2, 9);
                    g.point(3, 3 + g.head() + g.pixel(1, 1));
                    g.swapNow();
                    g.head(0);
                    g.segment("dot", s -> s.point(5, 5));
                    g.swap();
                })
                .runFrames(4)) {
            assertThat(List.of(machine.value(5, 5), machine.value(2, 2), machine.value(3, 4)))
                    .containsExactly(7, 0, 0);
            assertThat(machine.light(2, 2).luminance()).isLessThan(0.01);
            machine.head(1);
            assertThat(List.of(machine.value(5, 5), machine.value(2, 2), machine.value(3, 4)))
                    .containsExactly(0, 9, 3);
            assertThat(machine.light(2, 2).luminance()).isGreaterThan(0.5);
        }
    }

    @Test
    void aSpriteIsLoadedIntoEachHead() {
        BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 1, 0x123456);
        Sprite sprite = Sprite.of(image);
        try (TestMachine machine = twoHeads()
                .load(g -> {
                    g.sprite(sprite, 10, 10);
                    g.head(1);
                    g.sprite(sprite, 20, 20);
                })
                .runFrames(2)) {
            assertThat(List.of(machine.color(10, 10), machine.head(1).color(20, 20)))
                    .containsOnly(0x123456);
        }
    }

    @ParameterizedTest
    @CsvSource({"100 100 0,0,100", "100 100 1,1,0", "200 100 0,0,0", "200 100 1,1,200"})
    void thePenSeesOnlyTheHeadThatItIsOn(String pointer, int head, int hit) {
        String source = "point 100, 100\nhead 1\npoint 200, 100\nwait vblank\nwait vblank\n"
                + "pen r0, r1, r2\npointerhead r3\nlut 1, r1\nlut 2, r3";
        try (TestMachine machine = twoHeads()
                .assemble(source)
                .input("0 pointer " + pointer)
                .runFrames(4)
                .head(1)) {
            assertThat(List.of(machine.tableEntry(2), machine.tableEntry(1))).containsExactly(head, hit);
        }
    }

    @Test
    void aFaultOnEitherHeadFailsTheAssertionAndIsNamed() {
        String source = "head 1\nagain: add r0, 1\nlut 0, r0\njump again";
        try (TestMachine machine = twoHeads().assemble(source).runFrames(4)) {
            assertThatThrownBy(machine::assertTableWritesOnlyInBlanking).hasMessageContaining("on head 1");
        }
    }

    @Test
    void cSelectsAHeadForCommandsAndForMemory(@TempDir Path folder) throws IOException {
        assumeTrue(CCompiler.isAvailable(), "needs a RISC-V GCC");
        Files.writeString(folder.resolve("heads.c"), """
      #include <flyback.h>
      FB_SETUP("heads", "2");
      int main(void) {
          fb_clear_to(3);
          fb_head(1);
          FB_PIXEL(0, 5, 5) = 8;
          fb_point(6, 6 + fb_pointer_head());
      }
      """);
        try (TestMachine machine =
                new TestMachine().load(folder).input("0 pointer 1 1 1").runFrames(2)) {
            assertThat(List.of(machine.value(5, 5), machine.head(1).value(5, 5), machine.value(6, 7)))
                    .containsExactly(3, 8, 7);
        }
    }

    @Test
    void whatIsNotFittedIsRefused() {
        try (TestMachine one = new TestMachine().assemble("head 1\npoint 1, 1").runFrames(1)) {
            assertThat(one.value(1, 1)).isEqualTo(7);
            assertThatThrownBy(() -> one.head(1)).hasMessageContaining("there is no head 1");
        }
        assertThatThrownBy(() -> twoHeads().set("display", "vector").assemble(""))
                .hasMessageContaining("only a raster can have two heads");
        assertThatThrownBy(
                        () -> new TestMachine().set("display", "raster,vector").assemble(""))
                .hasMessageContaining("a test machine has one display");
    }

    @Test
    void theKitMeasuresEachOfSeveralMonitorsByName() {
        try (TestMachine machine = new TestMachine()
                .set("monitor", "vga,terminal")
                .withTube(128, 96)
                .assemble("lut 0, #ffffff")
                .runFrames(3)) {
            assertThat(machine.light("vga", 5, 5).blue()).isGreaterThan(0.9);
            assertThat(machine.light("terminal", 5, 5).blue()).isLessThan(0.5);
            assertThatThrownBy(() -> machine.light(5, 5)).hasMessageContaining("there are several monitors");
        }
    }
}
