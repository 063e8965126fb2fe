package flyback.firmware.services;

/** The services for a {@code Graphics} that is not the driver's own. Nothing can interrupt it, and it has no pages. */
final class WithoutDriver implements DriverServices {
    @Override
    public void atomically(Runnable calls) {
        calls.run();
    }

    @Override
    public boolean inHandler() {
        return false;
    }

    @Override
    public boolean drawsOnOnlyPage() {
        return false;
    }

    @Override
    public boolean hasPixels() {
        return true;
    }

    @Override
    public boolean redrawsFile() {
        return false;
    }
}
