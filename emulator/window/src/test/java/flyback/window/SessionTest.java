package flyback.window;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.DisplayKind;
import flyback.signal.picture.Picture;
import flyback.window.app.CaptureStore;
import flyback.window.app.Catalogue;
import flyback.window.app.FakeOutput;
import flyback.window.app.FakeProgram;
import flyback.window.app.GalleryEntry;
import flyback.window.app.ProgramError;
import flyback.window.app.ProgramSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SessionTest {
    private static final CaptureStore NO_CAPTURES = new CaptureStore() {
        @Override
        public String save(String programName, Picture picture) {
            return "Not saved";
        }

        @Override
        public Optional<Recorder> record(String programName) {
            return Optional.empty();
        }
    };

    private static final Session.Services SERVICES = new Session.Services(
            new Catalogue(
                    List.of(
                            entry(new FakeProgram("bars")),
                            entry(FakeProgram.unloadable("broken: line 1\nand its text")),
                            entry(new FakeProgram("rocks", DisplayKind.VECTOR))),
                    List.of(),
                    file -> file.endsWith("a.fba") ? new FakeProgram("a.fba") : FakeProgram.unloadable("no program")),
            new FakeOutput(),
            NO_CAPTURES,
            FakeProgram.FONTS);

    private static GalleryEntry entry(ProgramSource source) {
        return new GalleryEntry("name", "summary", "advice", source);
    }

    @Test
    void theGalleryWrapsAtBothEnds() throws ProgramError {
        try (Session session = Session.ofGallery(SERVICES)) {
            session.gallery().move(-1);
            assertThat(session.title()).isEqualTo("Flyback: rocks - random scan (3 of 3)");
            session.gallery().move(1);
            assertThat(session.title()).isEqualTo("Flyback: bars (1 of 3)");
        }
    }

    @Test
    void anEntryThatDoesNotLoadIsNamedInTheTitleAndCanBePagedPast() throws ProgramError {
        try (Session session = Session.ofGallery(SERVICES)) {
            session.gallery().move(1);
            assertThat(session.title()).isEqualTo("Flyback: bars - broken: line 1");
            session.gallery().move(1);
            assertThat(session.runner().programName()).isEqualTo("rocks");
        }
    }

    @Test
    void aDroppedFileLeavesTheGalleryOnlyIfItStarts() throws ProgramError {
        try (Session session = Session.ofGallery(SERVICES)) {
            session.open(Path.of("notes.doc"));
            assertThat(session.gallery().position()).hasValue(0);
            session.open(Path.of("a.fba"));
            assertThat(session.title()).isEqualTo("Flyback: a.fba");
        }
    }

    @Test
    void pagingDoesNothingUntilAnEntryHasBeenSelected() throws ProgramError {
        try (Session session = Session.ofProgram(new FakeProgram("mine"), SERVICES)) {
            session.gallery().move(1);
            assertThat(session.title()).isEqualTo("Flyback: mine");
            session.gallery().select(0);
            assertThat(session.title()).isEqualTo("Flyback: bars (1 of 3)");
        }
    }
}
