package flyback.machine.display;

/** A part of one kind of display that a program may ask another kind for. The program gets a notice, and goes on. */
public enum MissingPart {
    VIDEO_CONTROLLER("has no video controller, so its registers, modes and raster lists do nothing"),
    FRAME_BUFFER("has no frame buffer, so writing to it draws nothing and its pixels read as 0"),
    PIXELS_TO_READ("has no pixels to read, so they read as 0"),
    PASSES("makes no passes, so a wait for a time in a pass ends at once");

    private final String consequence;

    MissingPart(String consequence) {
        this.consequence = consequence;
    }

    /** The words that follow the display's name in the notice. */
    public String consequence() {
        return consequence;
    }

    public String noticeFor(Display display) {
        return display.name() + " " + consequence;
    }
}
