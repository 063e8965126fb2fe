package flyback.graphics;

import flyback.hardware.Antialias;
import flyback.hardware.Cap;
import flyback.hardware.CircleMethod;
import flyback.hardware.FillRule;
import flyback.hardware.Flip;
import flyback.hardware.Font;
import flyback.hardware.Hatch;
import flyback.hardware.Interior;
import flyback.hardware.Join;
import flyback.hardware.LineMethod;
import flyback.hardware.LineType;
import flyback.hardware.Marker;
import flyback.hardware.Nib;
import flyback.hardware.Precision;
import flyback.hardware.RasterOp;
import flyback.hardware.Shading;
import flyback.hardware.TextAnchor;
import flyback.hardware.TextLevel;
import flyback.hardware.TextPath;

/**
 * Shapes and their attributes: what can be drawn on the screen, or kept in a {@link Segment}.
 *
 * <p>The origin is at the lower left, y goes up, and a shape may lie any distance off the screen. Colours are 0xRRGGBB,
 * and an alpha byte is ignored, as it is in a pixel value at a depth of 24. An
 * argument out of range is refused with an {@link IllegalArgumentException}. Flyback implements this interface;
 * programs do not, and methods may be added to it.
 */
public interface Drawing {
    /** Sets the pixel value to draw with. A display that draws strokes takes the brightness and hue of its colour. */
    void color(int value);

    /** Draws with the pixel value whose colour is nearest to a colour. */
    void colorRgb(int rgb);

    /** Sets how drawing combines with memory. */
    void op(RasterOp op);

    /** Sets which parts of a polygon are inside. */
    void rule(FillRule rule);

    /** Sets which bits of a pixel drawing may change. */
    void planes(int mask);

    /** Sets the height of capitals, to the nearest that the font has. */
    void textHeight(int height);

    /** Sets how characters are made. */
    void font(Font font);

    /** Sets the dashes of lines and curves. */
    void lineType(LineType type);

    /** Sets them as a pattern such as {@code "1111000"}, of up to 32 places that are each so many units long. */
    void lineMask(String pattern, int scale);

    /** On a display that draws strokes, sets the beam current from 0 to 7. */
    void intensity(int level);

    /** On a display that draws strokes, sets the writing speed in percent of the usual. Slower is brighter. */
    void writeSpeed(int percent);

    /** On a display that draws strokes, makes what follows blink. */
    void blink(boolean on);

    /** On a display that draws strokes, widens the spot. */
    void defocus(boolean on);

    /** On a storage tube, draws without storing. */
    void writeThrough(boolean on);

    /** Gives the coordinates and sizes of shapes 0 to 8 bits of fraction: with 4, they count sixteenths. */
    void subpixel(int bits);

    /** Chooses the algorithm for thin lines. */
    void lineMethod(LineMethod method);

    /** Chooses the algorithm for thin circles. */
    void circleMethod(CircleMethod method);

    /** Sets how many processors the parallel methods have, 1 to 64. */
    void processors(int count);

    /** Keeps the geometric lengths of lines and diameters of curves, which are otherwise a pixel more. */
    void geometric(boolean on);

    /** Sets the width of lines and curves, in pixels. */
    void lineWidth(int width);

    /** Sets the ends of wide lines. */
    void cap(Cap cap);

    /** Sets the corners of wide lines. */
    void join(Join join);

    /** Bevels a miter that is longer than so many widths. */
    void miterLimit(int widths);

    /** Sets how a line gets its width. */
    void nib(Nib nib);

    /** Draws lines with the cells of a pattern that are not 0. Pattern 0 is no brush. */
    void brush(int pattern);

    /** Measures the dashes of thin lines along them, instead of counting pixels. */
    void equalDashes(boolean on);

    /** Dims thin, straight lines by their slope, so that each gives as much light for its length as a diagonal. */
    void equalIntensity(boolean on);

    /** Turns ellipses, arcs, parabolas and hyperbolas anticlockwise about their centres. */
    void tilt(int degrees);

    /** Sets how areas are filled. */
    void interior(Interior interior);

    /** Sets the lines of a hatched interior. */
    void hatch(Hatch hatch);

    /** Stores a pattern, 0 to 255, of pixel values from its top row. */
    void definePattern(int number, int columns, int... values);

    /** Chooses the pattern for interiors. */
    void pattern(int number);

    /** Sets how often a pattern or a hatch repeats, in pixels; 0 for its own size. */
    void patternSize(int width, int height);

    /** Sets where a pattern or a hatch starts. */
    void patternOrigin(int x, int y);

    /** Sets the pixel value between hatch lines; -1 leaves them clear. */
    void background(int value);

    /** Gives areas an edge in a pixel value of its own; -1 for none. */
    void edge(int value, int width, LineType type);

    /** Sets a pixel value that copies, cell arrays and patterns leave out. */
    void transparent(int value);

    /** Makes them take every value again. */
    void opaque();

    /** Mirrors what copies and cell arrays draw, within the same rectangle. A sprite is given a flip of its own. */
    void flip(Flip flip);

    /** Makes seed fills 4- or 8-connected. */
    void connect(int neighbours);

    /** Sets the rectangle outside which nothing is drawn. It does not move with a segment. */
    void clip(int x, int y, int width, int height);

    /** Clips at the edges of the screen again. */
    void noClip();

    /** Chooses how edges are smoothed. */
    void antialias(Antialias method);

    /** Smooths with so many pixel values, from one for no coverage up; 0 of them to mix colours instead. */
    void ramp(int first, int count);

    /** Sets the shape of markers, and their size in pixels. */
    void marker(Marker shape, int size);

    /** Sets the width of characters, in percent of the usual. */
    void expansion(int percent);

    /** Sets the space between characters, in percent of their height. */
    void spacing(int percent);

    /** Sets which way is up for text. */
    void textUp(int dx, int dy);

    /** Sets the way in which characters follow one another. */
    void textPath(TextPath path);

    /** Sets which part of a text is at its place. */
    void textAlign(TextAnchor anchor, TextLevel level);

    /** Sets how closely text follows its attributes. */
    void precision(Precision precision);

    /** Thickens text. */
    void bold(boolean on);

    /** Slants text. */
    void italic(boolean on);

    /** Underlines text. */
    void underline(boolean on);

    /** Chooses the algorithm for facets. */
    void shading(Shading method);

    /** Sets the light that falls on facets from all sides. */
    void ambient(int rgb);

    /**
     * Sets a distant light, 1 to 4: the direction towards it, where z points at the viewer, and its colour. Black is
     * off.
     */
    void light(int number, int dx, int dy, int dz, int rgb);

    /** Sets what facets reflect of each kind of light. A greater exponent, 1 to 1000, narrows the highlight. */
    void material(int ambientRgb, int diffuseRgb, int specularRgb, int exponent);

    /**
     * Makes {@link #facet} and {@link #line3} draw only where nothing nearer has been drawn. The greater z is the
     * nearer.
     */
    void depthBuffer(boolean on);

    /** Makes them dither between the levels that a pixel can have, as they do at first. */
    void dither(boolean on);

    /** Dims them from full brightness at one z to a percentage of it at a lesser one. 100 is no dimming. */
    void depthCue(int frontZ, int backZ, int percent);

    /** Makes the depth cue take z as a constant divided by the distance, as in perspective, and dim by the distance. */
    void reciprocalDepth(boolean on);

    /** Empties the depth buffer inside the clip. {@link Graphics#clear} empties all of it. */
    void clearDepth();

    /** Shades a convex polygon of 3 to 16 vertices, given x, y and z of each and then the three parts of its normal. */
    void facet(int... vertices);

    /** Draws a thin, solid line that has depth. */
    void line3(int x0, int y0, int z0, int x1, int y1, int z1);

    /** Draws a marker at each of some points. */
    void polymarker(int... points);

    /** Fills a circle. */
    void disc(int xc, int yc, int radius);

    /** Fills an ellipse. */
    void oval(int xc, int yc, int rx, int ry);

    /** Draws part of an ellipse. Angles are in degrees, anticlockwise from the right. */
    void arc(int xc, int yc, int rx, int ry, int start, int sweep);

    /** Fills between an arc and its chord. */
    void chord(int xc, int yc, int rx, int ry, int start, int sweep);

    /** Fills between an arc and its centre. */
    void sector(int xc, int yc, int rx, int ry, int start, int sweep);

    /** Draws a parabola from its vertex to so far on each side, where it is so much higher. */
    void parabola(int x, int y, int halfWidth, int height);

    /** Draws both branches of the hyperbola with semi-axes a and b, to so far above and below its centre. */
    void hyperbola(int xc, int yc, int a, int b, int halfHeight);

    /** Fills several closed contours as one polygon, by the fill rule. */
    void area(int[]... contours);

    /** Fills out from a pixel to those of a boundary value. */
    void boundaryFill(int x, int y, int boundary);

    /** Repaints the region that is a blend of a foreground colour with a background, keeping the blend. */
    void softFill(int x, int y, int foregroundRgb, int backgroundRgb);

    /** The same with two backgrounds. */
    void softFill(int x, int y, int foregroundRgb, int firstRgb, int secondRgb);

    /** Fills a rectangle with an array of pixel values, from its top row, stretched to fit. */
    void cells(int x, int y, int width, int height, int columns, int... values);

    /** Draws one pixel, or a dot. */
    void point(int x, int y);

    /** Draws a line, both ends included. */
    void line(int x0, int y0, int x1, int y1);

    /** Draws lines through some points, given as x and y of each in turn. */
    void polyline(int... points);

    /** Sets the current position. */
    void moveTo(int x, int y);

    /** Draws a line from the current position, and moves there. */
    void drawTo(int x, int y);

    /** Moves the current position by an offset. */
    void moveBy(int dx, int dy);

    /** Draws a line by an offset from the current position, and moves there. */
    void drawBy(int dx, int dy);

    /** Draws the outline of a circle. */
    void circle(int xc, int yc, int radius);

    /** Draws the outline of an ellipse. */
    void ellipse(int xc, int yc, int rx, int ry);

    /** Fills a rectangle, given its lower left corner. */
    void rect(int x, int y, int width, int height);

    /** Fills a polygon, given x and y of each vertex in turn. */
    void polygon(int... points);

    /** Fills the connected region that has the value of a pixel. */
    void flood(int x, int y);

    /** Writes text from the left end of its baseline. */
    void text(int x, int y, String text);
}
