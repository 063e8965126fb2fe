package flyback.machine.cpu;

/** Unwinds a program's thread when its machine has been switched off. An {@link Error}, so that programs let it by. */
public final class PowerOff extends Error {
    private static final long serialVersionUID = 1;

    PowerOff() {
        super("the machine has been switched off", null, false, false);
    }
}
