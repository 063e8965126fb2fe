package flyback.machine.display;

import flyback.machine.geometry.Box;
import flyback.machine.geometry.Figure;
import flyback.machine.geometry.StrokeFont;
import flyback.machine.geometry.TextLayout;
import flyback.machine.isa.Instruction;
import flyback.machine.isa.Opcode;
import java.util.Arrays;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;

/** Text in a stroke font, as a figure. */
public final class StrokeText {
    /** Bold lines are drawn twice, this far apart in the font's units. */
    private static final double BOLD_OFFSET = 0.45;

    private StrokeText() {}

    /** The characters of a text instruction, or the digits of a number instruction. */
    public static int[] characters(Instruction instruction) {
        return instruction.opcode() == Opcode.NUMBER
                ? Integer.toString(instruction.operand(2)).chars().toArray()
                : Arrays.copyOf(instruction.tail(), instruction.tailLength());
    }

    public static Figure of(
            Instruction instruction, Attributes attributes, StrokeFont font, boolean doubled, Box clip, Figure figure) {
        int[] text = characters(instruction);
        figure.clear();
        attributes
                .textLayout()
                .place(
                        attributes.units(instruction.operand(0)),
                        attributes.units(instruction.operand(1)),
                        text,
                        text.length,
                        new TextLayout.Metrics(
                                StrokeFont.HEIGHT, c -> font.glyph(c).advance()),
                        clip,
                        new TextLayout.Placer() {
                            @Override
                            public void character(int codePoint, Matrix3x2dc matrix) {
                                font.add(codePoint, matrix, figure);
                                if (doubled) {
                                    font.add(codePoint, new Matrix3x2d(matrix).translate(BOLD_OFFSET, 0), figure);
                                }
                            }

                            @Override
                            public void underline(double length, Matrix3x2dc matrix) {
                                figure.moveTo(0, 0).lineTo(length, 0).transform(matrix, figure.points() - 2);
                            }
                        });
        return figure;
    }
}
