package flyback.machine.cpu.riscv;

import java.util.Locale;

/** Where the RISC-V CPU finds each part. Addresses are unsigned, and sizes are in bytes. */
public final class AddressMap {
    public static final int RAM = 0x8000_0000;
    public static final int RAM_BYTES = 16 << 20;

    /** The BIOS tick count, as a linear address and as the far pointer 0040:006C. */
    static final int TICKS = 0x46C;

    static final int FAR_TICKS = 0x0040_006C;

    /** The VGA's window, as a linear address and as the far pointer A000:0000. */
    static final int VGA = 0xA_0000;

    static final int FAR_VGA = 0xA000_0000;
    static final int FAR_VGA_BYTES = 0x1_0000;

    /** The far pointers to where a PC has the memory of its text modes. */
    static final int FAR_TEXT = 0xB000_0000;

    /** A byte for each I/O port. */
    public static final int PORTS = 0xC000_0000;

    static final int PORT_BYTES = 0x1_0000;

    /** The words that {@link DeviceRegister} lists. */
    public static final int REGISTERS = 0xD000_0000;

    static final int REGISTER_BYTES = 0x1000;

    /** A word for each pixel of video memory, at any depth. */
    public static final int PIXELS = 0xE000_0000;

    static final int PIXEL_BYTES = 0x1000_0000;

    private AddressMap() {}

    /** Whether so many bytes from an address all lie in a region. A negative count never does. */
    public static boolean within(int address, int count, int region, int regionBytes) {
        return count >= 0 && Integer.toUnsignedLong(address - region) + count <= regionBytes;
    }

    /** An address as messages give it. */
    public static String hex(int address) {
        return String.format(Locale.ROOT, "0x%08X", address);
    }
}
