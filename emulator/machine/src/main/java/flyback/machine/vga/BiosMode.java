package flyback.machine.vga;

import flyback.machine.controller.LookupTable;
import flyback.signal.refusal.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The graphics modes that INT 10h sets, with the register values of IBM's BIOS. */
enum BiosMode {
    /** 320 x 200 in 16 colours. */
    MODE_0D(0x0D, 0x63, "03 09 0F 00 06", "2D 27 28 90 2B 80 BF 1F 00 C0 00 00 00 00 00 00 9C 8E 8F 14 00 96 B9 E3 FF"),
    /** 640 x 200 in 16 colours. */
    MODE_0E(0x0E, 0x63, "03 01 0F 00 06", "5F 4F 50 82 54 80 BF 1F 00 C0 00 00 00 00 00 00 9C 8E 8F 28 00 96 B9 E3 FF"),
    /** 640 x 350 in 16 colours. */
    MODE_10(0x10, 0xA3, "03 01 0F 00 06", "5F 4F 50 82 54 80 BF 1F 00 40 00 00 00 00 00 00 83 85 5D 28 0F 63 BA E3 FF"),
    /** 640 x 480 in 16 colours. */
    MODE_12(0x12, 0xE3, "03 01 0F 00 06", "5F 4F 50 82 54 80 0B 3E 00 40 00 00 00 00 00 00 EA 8C DF 28 00 E7 04 E3 FF"),
    /** 320 x 200 in 256 colours. */
    MODE_13(0x13, 0x63, "03 01 0F 00 0E", "5F 4F 50 82 54 80 BF 1F 00 41 00 00 00 00 00 00 9C 8E 8F 28 40 96 B9 A3 FF");

    static final String OWN_ENTRIES = "00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F";

    private final int number;
    private final int miscellaneous;
    private final String sequencer;
    private final String crtc;

    BiosMode(int number, int miscellaneous, String sequencer, String crtc) {
        this.number = number;
        this.miscellaneous = miscellaneous;
        this.sequencer = sequencer;
        this.crtc = crtc;
    }

    static BiosMode of(int number) {
        for (BiosMode mode : values()) {
            if (mode.number == number) {
                return mode;
            }
        }
        throw new Refusal(String.format(
                Locale.ROOT,
                "there is no video mode %02Xh; the modes are 0Dh, 0Eh, 10h, 12h and 13h, and Mode X is made from 13h",
                number));
    }

    void load(VgaRegisters registers) {
        registers.set(RegisterGroup.GENERAL, 0, miscellaneous);
        registers.load(RegisterGroup.SEQUENCER, sequencer);
        registers.load(RegisterGroup.CRTC, crtc);
        registers.load(
                RegisterGroup.GRAPHICS, this == MODE_13 ? "00 00 00 00 00 40 05 0F FF" : "00 00 00 00 00 00 05 0F FF");
        registers.load(
                RegisterGroup.ATTRIBUTE,
                switch (this) {
                    case MODE_0D, MODE_0E -> "00 01 02 03 04 05 06 07 10 11 12 13 14 15 16 17 01 00 0F 00 00";
                    case MODE_10, MODE_12 -> "00 01 02 03 04 05 14 07 38 39 3A 3B 3C 3D 3E 3F 01 00 0F 00 00";
                    case MODE_13 -> OWN_ENTRIES + " 41 00 0F 00 00";
                });
        registers.set(RegisterGroup.PALETTE_SOURCE, 0, 1);
    }

    /** The 256 entries of the DAC, as 0xRRGGBB. */
    List<Integer> colours() {
        IntUnaryOperator colour =
                switch (this) {
                    case MODE_0D, MODE_0E -> BiosColours::cga;
                    case MODE_10, MODE_12 -> BiosColours::ega;
                    case MODE_13 -> BiosColours::mcga;
                };
        return IntStream.range(0, LookupTable.ENTRIES).map(colour).boxed().toList();
    }
}
