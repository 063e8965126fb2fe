// Nuklear lays out in points, from the top left. Corners go to whole pixels, which keeps text and rules sharp.
layout(location = 0) in vec2 place;
layout(location = 1) in vec2 texel;
layout(location = 2) in vec4 colour;
uniform vec2 pixels;
uniform float scale;
out vec2 at;
out vec4 tint;

void main() {
    at = texel;
    tint = colour;
    gl_Position = vec4((floor(place * scale + 0.51) / pixels * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
