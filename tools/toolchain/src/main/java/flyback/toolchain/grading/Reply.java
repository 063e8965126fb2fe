package flyback.toolchain.grading;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/**
 * What a {@link Worker} says of one job. It goes through a file, where nothing that a submission prints can get into
 * it.
 *
 * @param reasons none for a pass
 * @param reusable whether the worker may be given another job. It may not once it has run a student's Java
 */
record Reply(List<String> reasons, boolean reusable) {
    /** A reason may quote a student's text, such as an exception's message, so it is cut at this many characters. */
    private static final int LONGEST_REASON = 2000;

    /** The file for a job's reply. It appears only when it is whole. */
    static Path file(Path folder, int job) {
        return folder.resolve(job + ".reply");
    }

    /** The file for a job's picture. If there is one, it is written before the reply. */
    static Path picture(Path folder, int job) {
        return folder.resolve(job + ".png");
    }

    void write(Path file) throws IOException {
        Path part = file.resolveSibling(file.getFileName() + ".part");
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(part))) {
            out.writeBoolean(reusable);
            out.writeInt(reasons.size());
            for (String reason : reasons) {
                out.writeUTF(reason.length() > LONGEST_REASON ? reason.substring(0, LONGEST_REASON) + "..." : reason);
            }
        }
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    }

    static Reply read(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            boolean reusable = in.readBoolean();
            List<String> reasons = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                reasons.add(in.readUTF().replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}&&[^\\n]]", " "));
            }
            return new Reply(List.copyOf(reasons), reusable);
        }
    }
}
