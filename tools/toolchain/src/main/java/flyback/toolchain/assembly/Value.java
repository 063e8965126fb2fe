package flyback.toolchain.assembly;

/** What an operand comes to. A colour is a number that was written as one. */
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
