package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import javax.imageio.ImageIO;

/** A user's folder of Java files, and the JDK's own tools to build it with. */
record TestProject(Path folder) {
    Path write(String name, String text) throws IOException {
        return Files.writeString(place(name), text);
    }

    /** A program whose run method has this body, which begins on line 3. */
    Path program(String name, String heading, String body) throws IOException {
        return write(
                name,
                heading + " import flyback.graphics.*; import java.nio.file.Path;\npublic class "
                        + name.replaceAll(".*/|\\.java", "")
                        + " implements DisplayProgram { public void run(Graphics g) throws Exception {\n" + body
                        + "\n}}");
    }

    /** A PNG of one pixel. */
    Path picture(String name, int rgb) throws IOException {
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, rgb);
        ImageIO.write(image, "png", place(name).toFile());
        return folder.resolve(name);
    }

    /** Compiles sources with javac into a folder, against Flyback and what that folder holds already. */
    Path compile(String into, Path... sources) {
        List<Object> words = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.resolve(into)));
        words.addAll(List.of("-cp", System.getProperty("java.class.path")));
        words.addAll(List.of(sources));
        tool("javac", words);
        return folder.resolve(into);
    }

    Path jar(String name, Path contents, Object... options) {
        List<Object> words = new ArrayList<>(List.of("--create", "--file", folder.resolve(name)));
        words.addAll(List.of(options));
        words.addAll(List.of("-C", contents, "."));
        tool("jar", words);
        return folder.resolve(name);
    }

    /** The colour of the background when the command has run a program for two frames. */
    static int background(Object... program) {
        List<Object> words = new ArrayList<>(List.of("render", "--view", "signal", "--frames", 2, "-o", "-"));
        words.addAll(List.of(program));
        return Flyback.run(words.toArray()).image().getRGB(0, 0) & 0xFFFFFF;
    }

    /** What the command says of a program, which must end it with this status. The folder's name is left out. */
    String complaint(int status, Object... program) {
        List<Object> words = new ArrayList<>(List.of("check", "--frames", 4));
        words.addAll(List.of(program));
        Flyback result = Flyback.run(words.toArray());
        assertThat(result.status()).as(result.err()).isEqualTo(status);
        return (result.err() + result.printed()).replace(folder + "/", "");
    }

    private Path place(String name) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return folder.resolve(name);
    }

    private static void tool(String name, List<Object> words) {
        String[] arguments = words.stream().map(Object::toString).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.err, System.err, arguments))
                .isZero();
    }
}
