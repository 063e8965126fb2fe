package flyback.toolchain.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flyback.formats.files.BadInput;
import flyback.machine.Machine;
import flyback.signal.xy.Stroke;
import flyback.toolchain.Programs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The instructions that draw in three dimensions, in whole programs. */
class ShadingTest {
    private static final String SMALL = "\"Modeline \\\"s\\\" 1 64 68 72 80 48 50 52 56\"";
    private static final String TRIANGLE = "facet 4,4,0, -3,-2,9, 60,4,0, 3,-2,9, 32,44,0, 0,3,9\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            facet 1,2,3,4,5,6,7                                | each vertex is six numbers
            facet 1,2,3,0,0,1, 4,5,6,0,0,1                     | a facet has 3 to 16 vertices, and this has 2
            facet 1,2,3,0,0,1, 4,5,6,0,40000,1, 7,8,9,0,0,1    | NY is 40000, and must be from -32768 to 32767
            line3 0,0,2000000000, 1,1,0                        | Z0 is 2000000000
            material #000000, #ffffff, #ffffff, 0              | N is 0, and must be from 1 to 1000
            shading flat                                       | shading
            """)
    void theAssemblerRefuses(String source, String message) {
        assertThatThrownBy(() -> Programs.assemble(source))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            facet 1,2,3,0,0,1, 4,5,6,0,0,r0, 7,8,9,0,0,1  | the normal of vertex 2 is 0, 0, 0
            light2 0, 0, 0, #ffffff                       | the light is at 0, 0, 0, which is no direction
            depthcue 10, 90, 20                           | FRONT is 10, and must be more than BACK, which is 90
            """)
    void theProcessorRefuses(String source, String message) {
        assertThat(Programs.failure(Programs.start(source))).contains(message);
    }

    @Test
    void lightsAndMaterialAreSavedAndRestored() {
        String changed = "save\nlight1 0,0,0,0\nlight3 1,0,0,#ff0000\nambient #0000ff\nshading phong\nrestore\n";
        assertThat(pixels(changed + TRIANGLE)).isEqualTo(pixels(TRIANGLE));
        assertThat(pixels(changed.replace("restore", "") + TRIANGLE)).isNotEqualTo(pixels(TRIANGLE));
    }

    @Test
    void aFacetHasThePixelsOfAPolygonAndObeysTheClipAndThePlanes() {
        String before = "clip 10, 8, 30, 20\nplanes 0xff\nambient #ffffff\nmaterial #ffffff, 0, 0, 1\n";
        assertThat(pixels(before + TRIANGLE)).contains(0xFF).isEqualTo(pixels(before + "polygon 4,4, 60,4, 32,44"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"clear", "clear 0", "cleardepth"})
    void aClearLetsWhatIsFurtherBeDrawn(String clear) {
        String near = "depthbuffer on\ncolor 1\nline3 0,0,9, 63,0,9\n";
        String far = "\ncolor 2\nline3 0,0,8, 63,0,8\n";
        assertThat(pixels(near + far)).containsOnly(0, 1);
        assertThat(pixels(near + clear + far)).containsOnly(0, 2);
    }

    @Test
    void segmentsMoveWithTheirShadingAndAreDrawnAgainThroughTheDepthBuffer() {
        Machine moved = Programs.finish(Programs.start(Programs.java("depth = 24, mode = " + SMALL, """
                Segment near = g.segment("near", d -> {
                    d.depthBuffer(true);
                    d.light(2, 1, 0, 1, 0x800000);
                    d.facet(0,0,9, -3,-2,9, 30,0,9, 3,-2,9, 16,24,9, 0,3,9);
                    d.line3(0, 30, 9, 20, 30, -9);
                });
                g.segment("far", d -> {
                    d.depthBuffer(true);
                    d.facet(4,4,0, -3,-2,9, 60,4,0, 3,-2,9, 32,44,0, 0,3,9);
                });
                g.waitVblank();
                near.place(20, 5, 0, 1);
                g.waitVblank();
                g.waitVblank();
                """)));
        assertThat(Programs.signal(moved).pixels()).isEqualTo(pixels("""
                        depthbuffer on
                        light2 1, 0, 1, #800000
                        facet 20,5,9, -3,-2,9, 50,5,9, 3,-2,9, 36,29,9, 0,3,9
                        line3 20,35,9, 40,35,-9
                        light2 0, 0, 0, 0
                        """ + TRIANGLE));
    }

    @Test
    void onRandomScanTheBeamCurrentFollowsTheDepth() {
        String line = "line3 0,10,-320, 640-1,10,319";
        List<Stroke> cued = Programs.strokes(Programs.start(".display vector\ndepthcue 160, -160, 25\n" + line));
        assertThat(cued).hasSize(25);
        for (int i = 0; i < cued.size(); i++) {
            Stroke stroke = cued.get(i);
            for (double x : List.of(stroke.x0(), stroke.x1())) {
                double share = Math.max(0.25, Math.min(1, 0.25 + 0.75 * (x - 160) / 320));
                assertThat((double) stroke.ink().intensity()).isCloseTo(share, within(1 / 64.0 + 1e-6));
            }
            assertThat(stroke.x0()).isCloseTo(i == 0 ? 0 : cued.get(i - 1).x1(), within(1e-6));
        }
        Stroke whole =
                Programs.strokes(Programs.start(".display vector\n" + line)).get(0);
        assertThat(cued.get(24).x1()).isEqualTo(639);
        assertThat(cued.get(24).endPicos() - cued.get(0).startPicos())
                .isCloseTo(whole.endPicos() - whole.startPicos(), within(25L));
    }

    @Test
    void whatIsCuedToNothingIsDarkAndLaterLinesAreNotDimmed() {
        assertThat(Programs.strokes(
                        Programs.start(".display vector\ndepthcue 9, 0, 0\nline3 0,0,-5, 9,9,0\nline 1,1,5,5")))
                .singleElement()
                .satisfies(stroke -> assertThat(stroke.ink().intensity()).isEqualTo(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vector", "storage"})
    void aDisplayOfStrokesDrawsTheEdgesAndSaysWhy(String display) {
        Run run = Programs.start(".display " + display + "\ndepthbuffer on\ncleardepth\n" + TRIANGLE);
        assertThat(Programs.ends(Programs.strokes(run))).containsExactly("4 4 60 4", "60 4 32 44", "32 44 4 4");
        assertThat(Programs.notices(run))
                .satisfiesExactly(
                        notice -> assertThat(notice).contains("has no depth buffer"),
                        notice -> assertThat(notice).contains("cannot shade, so surfaces are drawn as their edges"));
    }

    private static int[] pixels(String source) {
        return Programs.signal(Programs.finish(".depth 24\n.mode " + SMALL + "\n" + source))
                .pixels();
    }

    /** The line recedes from a distance of 1 to one of 10, over which the cue falls to nothing. */
    @Test
    void onRandomScanAReciprocalZIsCuedByItsDistance() {
        List<Stroke> cued = Programs.strokes(Programs.start(
                ".display vector\nreciprocaldepth on\ndepthcue 1000, 100, 0\nline3 0,10,1000, 450,10,100"));
        assertThat(cued).hasSize(32).allSatisfy(stroke -> {
            for (double x : List.of(stroke.x0(), stroke.x1())) {
                double distance = 1000 / (1000 - 2 * x);
                assertThat((double) stroke.ink().intensity()).isCloseTo((10 - distance) / 9, within(1 / 64.0 + 1e-6));
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"30, 1", "4, 0", "0, 0"})
    void aFacetThatSpillsOverItsOutlineIsNoted(int notch, int notices) {
        Run run = Programs.start("facet 4,4,0, 0,0,1, 32," + notch + ",0, 0,0,1, 60,4,0, 0,0,1, 32,44,0, 0,0,1");
        Programs.finish(run);
        assertThat(Programs.notices(run)).hasSize(notices).allMatch(notice -> notice.contains("not convex"));
    }
}
