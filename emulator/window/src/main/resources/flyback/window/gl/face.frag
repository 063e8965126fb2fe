// The face of a tube or a panel. JavaFace does the same steps under the same names; the constants come from Optics.
#include "optics.glsl"

uniform sampler2D dots;
uniform sampler2D glow;
uniform sampler2D lifts;
uniform sampler2D mask;

flat in Optics optics;
out vec4 pixel;

const float INVERSE_ROOT_TURN = 0.39894228;

float distanceOutsideGlass(vec2 face) {
    vec2 corner = abs(face) * vec2(ASPECT, 1.0) - vec2(optics.halfWidth, 1.0) + optics.cornerRadius;
    return (corner.x > 0.0 && corner.y > 0.0 ? length(corner) : max(corner.x, corner.y)) - optics.cornerRadius;
}

float bezel(float faceY, float outside, float lip) {
    float up = clamp(faceY, -1.0, 1.0);
    float onLip = (0.55 - 0.4 * up) * min(1.0, 0.2 + outside / LIP_WIDTH);
    return BEZEL_LIGHT * mix(1.0 + 0.25 * up, onLip, lip);
}

vec3 off(vec3 value) {
    return abs(value - floor(value + 0.5));
}

float graticule(vec2 picture) {
    vec3 away = off(vec3(5.0 * picture.x, 4.0 * picture.y, 0.0));
    float nearest = min(away.x * ASPECT / 5.0, away.y / 4.0);
    bool within = max(abs(picture.x), abs(picture.y)) < 1.0 + 2.0 * GRATICULE_WIDTH;
    return within ? GRATICULE_LIGHT * clamp(0.5 + (GRATICULE_WIDTH - nearest) * optics.halfHeight, 0.0, 1.0) : 0.0;
}

vec3 masked(vec3 light) {
    vec2 withinTile = fract((gl_FragCoord.xy - optics.maskOrigin) * (1.0 / optics.maskSize));
    vec3 pattern = texelFetch(mask, ivec2(withinTile * optics.maskSize), 0).rgb;
    return light + min(light, max(optics.maskCeiling - light, 0.0) * optics.depthPerHeadroom) * (pattern - 1.0);
}

// On a panel, the mask's texture holds one cell, with a copy of its first row and column after the last.
vec3 cells(vec2 face) {
    vec2 withinCell = fract(face * optics.cellsPerUnit + optics.rasterSize / 2.0);
    return textureLod(mask, (withinCell * (optics.maskSize - 1.0) + 0.5) / optics.maskSize, 0.0).rgb;
}

float gaussian(float away, float narrowness) {
    return exp(-0.5 * away * away * narrowness * narrowness) * narrowness * INVERSE_ROOT_TURN;
}

vec3 scanLines(vec2 face) {
    vec2 at = face * optics.cellsPerUnit + (optics.rasterSize / 2.0 - 0.5);
    vec2 corner = floor(at);
    vec2 towardsNext = clamp((at - corner - 0.5) * optics.sharpness + 0.5, 0.0, 1.0);
    vec2 between = (corner + 0.5 + towardsNext) * (1.0 / optics.rasterSize);
#ifdef SMOOTH
    return textureLod(dots, between, 0.0).rgb;
#else
    float nearest = floor(at.y + 0.5);
    float variance = optics.dimVariance + dot(optics.cornerVariance, face * face);
    vec4 sum = vec4(0.0);
    for (int i = -REACH; i <= REACH; i++) {
        float y = nearest + float(i);
        vec2 place = vec2(between.x, (y + 0.5) / optics.rasterSize.y);
        vec4 cell = textureLod(dots, place, 0.0);
        float narrowness = inversesqrt(variance + optics.addedVariance * cell.a);
        float weight = gaussian(at.y - y, narrowness);
#ifdef PHASED
        sum += vec4(cell.rgb * gaussian(at.y - y - textureLod(lifts, place, 0.0).r, narrowness), weight);
#else
        sum += vec4(cell.rgb, 1.0) * weight;
#endif
    }
    return sum.rgb * (1.0 - optics.evening + optics.evening / sum.a);
#endif
}

// The logarithm to base 2, within 0.01: the float's exponent, and a parabola for its mantissa.
float doublings(float value) {
    float rough = float(floatBitsToInt(value) - floatBitsToInt(1.0)) / 8388608.0;
    float part = fract(rough);
    return rough + 0.3466 * part * (1.0 - part);
}

vec3 toneMap(vec3 rgb) {
    float white = GAMUT_WHITE * max(0.0, -min(rgb.r, min(rgb.g, rgb.b)));
    float spill = SPILL * doublings(max(1.0, max(rgb.r, max(rgb.g, rgb.b)) / SPILL_FROM));
    vec3 light = max(rgb + white, 0.0) + spill;
    vec3 over = max(light - optics.shoulder, 0.0);
    vec3 shown = min(light, optics.shoulder) + (1.0 - optics.shoulder) * over / (over + (1.0 - optics.shoulder));
    // A least-squares fit to the curve of sRGB, within 0.2 of 255. With no GPU, roots are far quicker than a power.
    vec3 root = sqrt(shown);
    vec3 curve = 0.29891482 * sqrt(root) + 0.83434739 * root - 0.05667718 * shown - 0.07732502;
    return mix(12.92 * shown, curve, step(0.0031308, shown));
}

void main() {
    vec2 plane = (gl_FragCoord.xy - optics.centre) * (1.0 / (optics.halfHeight * vec2(ASPECT, 1.0)));
    vec2 face = plane * (1.0 + optics.curvature * vec2(1.0, ASPECT) * plane.yx * plane.yx);
#ifdef INNER
    const float outside = -1.0;
    const float glass = 1.0;
#else
    float outside = distanceOutsideGlass(face);
    float glass = clamp(0.5 - outside * optics.halfHeight, 0.0, 1.0);
#endif
    float lip = 1.0 - smoothstep(0.85, 1.0, outside / LIP_WIDTH);

    vec3 light = scanLines(face) * (glass * (1.0 - optics.glowShare) * (1.0 - optics.vignette * dot(face, face)));
#ifdef CELLS
    light *= cells(face);
#endif
#ifdef MASKED
    light = masked(light);
#endif
#ifdef CABINET_GRATICULE
    light.r += glass * graticule(face / optics.fill);
#endif
    float mirror = glass > 0.0 ? 1.0 : 1.0 / (1.0 + 4.0 * outside);
    float reflection = (1.0 - glass) * lip * LIP_REFLECTION * max(0.0, outside) / LIP_WIDTH;
    vec3 scattered = textureLod(glow, face * (mirror * 0.5 / optics.swell) + 0.5, 0.0).rgb;
    light += scattered * (glass * optics.glowShare + reflection);

    pixel = vec4(toneMap(optics.toRgb * light + (1.0 - glass) * optics.hasBezel * bezel(face.y, outside, lip)), 1.0);
}
