// What GlFace takes from the Java class Optics for one draw.
struct Optics {
    mat3 toRgb;
    vec2 centre;
    vec2 cellsPerUnit; // Dots and lines for each unit of face coordinates.
    vec2 rasterSize;
    float halfHeight;
    float halfWidth;
    float fill;
    float swell;
    float cornerRadius;
    float hasBezel;
    float vignette;
    float shoulder;
    float curvature;
    float glowShare;
    float dimVariance;
    float addedVariance;
    float evening;
    vec2 sharpness;
    vec2 cornerVariance;
    vec2 maskSize;
    vec2 maskOrigin;
    float maskCeiling;
    float depthPerHeadroom;
};
