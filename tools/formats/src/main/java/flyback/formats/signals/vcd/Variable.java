package flyback.formats.signals.vcd;

/**
 * A wire or register that a dump declares.
 *
 * @param scope the names of its modules from the top, with dots between
 * @param code stands for it in the changes; wires that are joined share one
 * @param left the number of its most significant bit
 * @param right that of its least
 * @param isWire false for an integer or a parameter, which is used only if the user names it
 */
record Variable(String scope, String name, long code, int left, int right, boolean isWire) {
    int width() {
        return Math.abs(left - right) + 1;
    }

    String path() {
        return scope.isEmpty() ? name : scope + "." + name;
    }

    int depth() {
        return scope.isEmpty()
                ? 0
                : 1 + (int) scope.chars().filter(c -> c == '.').count();
    }

    boolean has(int bit) {
        return bit >= Math.min(left, right) && bit <= Math.max(left, right);
    }
}
