// The face of the tube. JavaFace does the same steps under the same names; the constants and uniforms come from Optics.

uniform sampler2D dots;
uniform sampler2D glow;
uniform mat3 toRgb;
uniform vec2 centre;
uniform vec2 pictureSize;
uniform vec2 rasterSize;
uniform float halfHeight;
uniform float curvature;
uniform float glowShare;
uniform float dimVariance;
uniform float addedVariance;
uniform float evening;
uniform float sharpness;
uniform int reach;

out vec4 pixel;

const float INVERSE_ROOT_TWO_PI = 0.39894228;

float distanceOutsideGlass(vec2 face) {
    vec2 corner = (abs(face) - 1.0) * vec2(ASPECT, 1.0) + CORNER_RADIUS;
    return (corner.x > 0.0 && corner.y > 0.0 ? length(corner) : max(corner.x, corner.y)) - CORNER_RADIUS;
}

float bezel(float faceY, float outside, float lip) {
    float up = clamp(faceY, -1.0, 1.0);
    float onLip = (0.55 - 0.4 * up) * min(1.0, 0.2 + outside / LIP_WIDTH);
    return BEZEL_LIGHT * mix(1.0 + 0.25 * up, onLip, lip);
}

vec3 scanLines(vec2 face) {
    vec2 at = (face / PICTURE * pictureSize + rasterSize) / 2.0 - 0.5;
    float left = floor(at.x);
    float u = (left + 0.5 + clamp((at.x - left - 0.5) * sharpness + 0.5, 0.0, 1.0)) / rasterSize.x;
    float nearest = floor(at.y + 0.5);
    vec4 sum = vec4(0.0);
    for (int i = -reach; i <= reach; i++) {
        float y = nearest + float(i);
        vec4 cell = textureLod(dots, vec2(u, (y + 0.5) / rasterSize.y), 0.0);
        float narrowness = inversesqrt(dimVariance + addedVariance * cell.a);
        float away = (at.y - y) * narrowness;
        sum += vec4(cell.rgb, 1.0) * (exp(-0.5 * away * away) * narrowness * INVERSE_ROOT_TWO_PI);
    }
    return sum.rgb / mix(1.0, sum.a, evening);
}

vec3 toneMap(vec3 rgb) {
    float white = GAMUT_WHITE * max(0.0, -min(rgb.r, min(rgb.g, rgb.b)));
    float spill = SPILL * max(0.0, max(rgb.r, max(rgb.g, rgb.b)) - 1.5);
    vec3 light = max(rgb + white, 0.0) + spill;
    vec3 over = max(light - SHOULDER, 0.0) / (1.0 - SHOULDER);
    vec3 shown = min(light, SHOULDER) + (1.0 - SHOULDER) * over / (1.0 + over);
    return mix(12.92 * shown, 1.055 * pow(max(shown, 0.001), vec3(1.0 / 2.4)) - 0.055, step(0.0031308, shown));
}

void main() {
    vec2 plane = (gl_FragCoord.xy - centre) / (halfHeight * vec2(ASPECT, 1.0));
    vec2 face = plane * (1.0 + curvature * vec2(1.0, ASPECT) * plane.yx * plane.yx);
    float outside = distanceOutsideGlass(face);
    float glass = clamp(0.5 - outside * halfHeight, 0.0, 1.0);
    float lip = 1.0 - smoothstep(0.85, 1.0, outside / LIP_WIDTH);

    float vignette = 1.0 - VIGNETTE * dot(face, face);
    vec3 light = glass > 0.0 ? scanLines(face) * (glass * vignette * (1.0 - glowShare)) : vec3(0.0);
    float mirror = glass > 0.0 ? 1.0 : 1.0 / (1.0 + 4.0 * outside);
    float reflection = (1.0 - glass) * lip * LIP_REFLECTION * max(0.0, outside) / LIP_WIDTH;
    light += textureLod(glow, (face * mirror + 1.0) / 2.0, 0.0).rgb * (glass * glowShare + reflection);

    pixel = vec4(toneMap(toRgb * light + (1.0 - glass) * bezel(face.y, outside, lip)), 1.0);
}
