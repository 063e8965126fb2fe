// One triangle that covers the viewport. It hands the uniforms on as flat outputs, because software OpenGL checks the
// bounds of a uniform at each use in a fragment shader, which would take a quarter of the face's time.
#include "optics.glsl"

uniform Optics given;
flat out Optics optics;

void main() {
    optics = given;
    gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0);
}
