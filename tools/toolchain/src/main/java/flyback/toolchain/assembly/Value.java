package flyback.toolchain.assembly;

/** The value of an operand: a number, a number written as {@code #rrggbb}, or the number of a register. */
record Value(Type type, long number) {
    enum Type {
        NUMBER,
        COLOUR,
        REGISTER
    }

    static Value of(long number) {
        return new Value(Type.NUMBER, number);
    }

    boolean isRegister() {
        return type == Type.REGISTER;
    }

    int word() {
        return (int) number;
    }
}
