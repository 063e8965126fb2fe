package flyback.window.gl;

import static org.lwjgl.opengl.GL33C.GL_COMPILE_STATUS;
import static org.lwjgl.opengl.GL33C.GL_FALSE;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glAttachShader;
import static org.lwjgl.opengl.GL33C.glCompileShader;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glDeleteShader;
import static org.lwjgl.opengl.GL33C.glGetProgramInfoLog;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL33C.glGetShaderInfoLog;
import static org.lwjgl.opengl.GL33C.glGetShaderi;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glLinkProgram;
import static org.lwjgl.opengl.GL33C.glShaderSource;
import static org.lwjgl.opengl.GL33C.glUniform1f;
import static org.lwjgl.opengl.GL33C.glUseProgram;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A linked GLSL program. */
public final class Shader {
    private static final Pattern INCLUDE = Pattern.compile("#include \"(.+)\"");

    private final int program = glCreateProgram();
    private final Map<String, Integer> locations = new HashMap<>();

    /**
     * Compiles and links two of this package's resources. A failure is a mistake in Flyback, and throws {@link
     * IllegalStateException}.
     *
     * @param directives preprocessor lines to put before each source, each ending in a line feed
     * @param constants declared before each source as {@code const float}
     */
    public Shader(String vertex, String fragment, String directives, Map<String, Float> constants) {
        StringBuilder preamble = new StringBuilder("#version 330 core\n" + directives);
        constants.forEach((name, value) -> preamble.append("const float ")
                .append(name)
                .append(" = ")
                .append(value)
                .append(";\n"));
        attach(GL_VERTEX_SHADER, preamble + source(vertex));
        attach(GL_FRAGMENT_SHADER, preamble + source(fragment));
        glLinkProgram(program);
        if (glGetProgrami(program, GL_LINK_STATUS) == GL_FALSE) {
            throw new IllegalStateException(fragment + " does not link: " + glGetProgramInfoLog(program));
        }
    }

    public void use() {
        glUseProgram(program);
    }

    /** Sets a uniform. The program must be in {@link #use}. */
    public void set(String name, float value) {
        glUniform1f(uniform(name), value);
    }

    /** A uniform's location, or -1 if the program does not use it. */
    public int uniform(String name) {
        return locations.computeIfAbsent(name, unknown -> glGetUniformLocation(program, unknown));
    }

    private void attach(int type, String source) {
        int shader = glCreateShader(type);
        glShaderSource(shader, source);
        glCompileShader(shader);
        if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
            throw new IllegalStateException("a shader does not compile: " + glGetShaderInfoLog(shader));
        }
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }

    /** A resource's text, with each file that it includes in place, since GLSL itself has no such directive. */
    private static String source(String name) {
        return INCLUDE.matcher(read(name)).replaceAll(line -> Matcher.quoteReplacement(read(line.group(1))));
    }

    private static String read(String name) {
        try (InputStream in = Shader.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
