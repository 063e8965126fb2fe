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
 * The shapes that can be drawn on the screen or kept in a {@link Segment}, and their attributes. An attribute stays in
 * effect until it is changed.
 *
 * <p>Coordinates are in pixels, with the origin at the lower left and y up. A shape may lie any distance off the
 * screen. A <em>pixel value</em> is what video memory holds: an index into the lookup table, or the colour itself in
 * direct colour. A <em>colour</em> is 0xRRGGBB. An alpha byte is ignored in a colour, and in a pixel value at a depth
 * of 24. A <em>stroke display</em> is random scan or the storage tube.
 *
 * <p>An argument that is out of range causes an {@link IllegalArgumentException}. Flyback implements this interface;
 * programs do not, and methods may be added to it.
 */
public interface Drawing {
    /**
     * Sets the pixel value to draw with: a lookup-table index, or the colour itself in direct colour. The default is
     * white. A stroke display uses the brightness and hue of the value's colour.
     */
    void color(int value);

    /** Draws with the pixel value whose colour is nearest to 0xRRGGBB. The lookup table is not changed. */
    void colorRgb(int rgb);

    /** Sets the raster operation, which combines drawn pixels with those in memory. The default is REPLACE. */
    void op(RasterOp op);

    /** Sets the fill rule, which decides what is inside a polygon. The default is EVEN_ODD. */
    void rule(FillRule rule);

    /** Sets the plane mask: drawing changes only the bits of a pixel that are set in it. The default is all bits. */
    void planes(int mask);

    /** Sets the height of capitals, 1 to 1024 pixels, rounded to the nearest size that the font has. */
    void textHeight(int height);

    /** Chooses the font for {@link #text}. The default is BITMAP, but a stroke display always uses STROKE. */
    void font(Font font);

    /** Sets the dash pattern of lines and curves. The default is SOLID. */
    void lineType(LineType type);

    /**
     * Sets a dash pattern of your own for lines and curves.
     *
     * @param pattern 1 to 32 characters, such as {@code "1111000"}, in which 1 is drawn and 0 is a gap
     * @param scale the length that each character stands for, 1 to 4096 pixels
     */
    void lineMask(String pattern, int scale);

    /** On a stroke display, sets the beam current, from 0 to 7. The default is 7, which is the brightest. */
    void intensity(int level);

    /** On a stroke display, sets the beam's speed, from 1 to 10,000 per cent of normal. Slower is brighter. */
    void writeSpeed(int percent);

    /** On a stroke display, sets whether later drawing blinks. */
    void blink(boolean on);

    /** On a stroke display, sets whether later drawing has a wider spot. */
    void defocus(boolean on);

    /** On a storage tube, sets whether later drawing is shown without being stored. */
    void writeThrough(boolean on);

    /** Gives the coordinates and sizes of shapes 0 to 8 fractional bits. With 4, the unit is 1/16 of a pixel. */
    void subpixel(int bits);

    /** Chooses the algorithm for lines that are one pixel wide. The default is BRESENHAM. */
    void lineMethod(LineMethod method);

    /** Chooses the algorithm for circles that are one pixel wide. The default is MIDPOINT. */
    void circleMethod(CircleMethod method);

    /** Sets how many processors the parallel line and circle algorithms use, from 1 to 64. The default is 4. */
    void processors(int count);

    /**
     * Sets whether lines and curves keep their mathematical size. If so, a circle of radius 5 is 10 pixels across
     * instead of the default 11, and a line omits the pixel at its upper end.
     */
    void geometric(boolean on);

    /** Sets the width of lines and curves, from 1 to 1024 pixels. The default is 1. */
    void lineWidth(int width);

    /** Sets the shape of the ends of wide lines. The default is BUTT. */
    void cap(Cap cap);

    /** Sets the shape of the corners of wide lines. The default is MITER. */
    void join(Join join);

    /** Bevels any mitred corner that is longer than this many line widths, from 1 to 1024. The default is 10. */
    void miterLimit(int widths);

    /** Chooses the method by which wide lines are drawn. The default is GEOMETRIC. */
    void nib(Nib nib);

    /** Draws lines with the non-zero cells of a {@linkplain #definePattern pattern} as a brush. 0 turns it off. */
    void brush(int pattern);

    /** Sets whether the dashes of thin lines are measured along the line, instead of counted in pixels. */
    void equalDashes(boolean on);

    /** Sets whether thin, straight lines are dimmed by their slope, so that all are as bright as a diagonal. */
    void equalIntensity(boolean on);

    /** Rotates later ellipses, arcs, parabolas and hyperbolas anticlockwise about their centres, in degrees. */
    void tilt(int degrees);

    /** Sets how areas such as polygons, rectangles and discs are filled. The default is SOLID. */
    void interior(Interior interior);

    /** Sets the direction of the lines in areas whose {@link #interior} is HATCH. The default is RISING. */
    void hatch(Hatch hatch);

    /**
     * Stores a pattern for {@link #pattern} and {@link #brush}.
     *
     * @param number the pattern's number, from 0 to 255
     * @param columns the number of values in each row
     * @param values pixel values, row by row from the top
     */
    void definePattern(int number, int columns, int... values);

    /** Chooses the {@linkplain #definePattern pattern}, 0 to 255, for areas whose {@link #interior} is PATTERN. */
    void pattern(int number);

    /** Sets the size in pixels at which a pattern or a hatch repeats. 0, the default, means its natural size. */
    void patternSize(int width, int height);

    /** Sets the pixel from which a pattern or a hatch repeats. The default is (0, 0). */
    void patternOrigin(int x, int y);

    /** Sets the pixel value that is drawn between hatch lines. -1, the default, draws nothing there. */
    void background(int value);

    /** Outlines filled areas in a pixel value, 1 to 1024 pixels wide. The value -1, the default, draws no outline. */
    void edge(int value, int width, LineType type);

    /** Makes copies, cell arrays and patterns skip pixels of this value, until {@link #opaque} is called. */
    void transparent(int value);

    /** Cancels {@link #transparent}, so that copies, cell arrays and patterns draw every pixel value. */
    void opaque();

    /** Mirrors later copies and cell arrays within their rectangles. Sprites ignore this, and take their own flip. */
    void flip(Flip flip);

    /** Sets whether seed fills such as {@link #flood} spread to 4 neighbours, the default, or to 8. */
    void connect(int neighbours);

    /** Limits drawing to a rectangle whose lower left corner is (x, y). The rectangle does not move with a segment. */
    void clip(int x, int y, int width, int height);

    /** Cancels {@link #clip}, so that drawing is clipped only at the edges of the screen. */
    void noClip();

    /** Chooses how edges are smoothed. The default is OFF. With a lookup table, also set a {@link #ramp}. */
    void antialias(Antialias method);

    /**
     * Names a run of lookup-table entries that antialiasing and shading draw with. Fill the entries yourself, with
     * shades from the background colour to the foreground colour.
     *
     * @param first the entry for a pixel that is not covered at all
     * @param count the number of entries. 0, the default, means that there is no ramp
     */
    void ramp(int first, int count);

    /** Sets the shape of markers, and their size from 1 to 1024 pixels. The default is an asterisk of size 7. */
    void marker(Marker shape, int size);

    /** Sets the width of characters, from 1 to 10,000 per cent of normal. */
    void expansion(int percent);

    /** Sets the extra space between characters, in per cent of their height. It may be negative. */
    void spacing(int percent);

    /** Rotates text so that its up direction is the vector (dx, dy). The default is (0, 1). */
    void textUp(int dx, int dy);

    /** Sets the direction in which characters follow one another. The default is RIGHT. */
    void textPath(TextPath path);

    /** Sets which part of a string lies at the x and at the y that are given to {@link #text}. */
    void textAlign(TextAnchor anchor, TextLevel level);

    /** Sets how many of the text attributes are obeyed. The default, STROKE, obeys them all. */
    void precision(Precision precision);

    /** Sets whether text is bold. */
    void bold(boolean on);

    /** Sets whether text is slanted. */
    void italic(boolean on);

    /** Sets whether text is underlined. */
    void underline(boolean on);

    /** Chooses the shading algorithm for {@link #facet}. The default is GOURAUD. */
    void shading(Shading method);

    /** Sets the colour, 0xRRGGBB, of the light that falls on facets from all sides. The default is 0x333333. */
    void ambient(int rgb);

    /**
     * Sets one of the distant lights, numbered 1 to 4, that shine on facets. (dx, dy, dz) points towards the light,
     * with z towards the viewer, and its length does not matter. The colour is 0xRRGGBB, and black turns the light off.
     */
    void light(int number, int dx, int dy, int dz, int rgb);

    /**
     * Sets how much ambient, diffuse and specular light facets reflect, each as 0xRRGGBB. The exponent is from 1 to
     * 1000, and a greater one makes the highlight smaller.
     */
    void material(int ambientRgb, int diffuseRgb, int specularRgb, int exponent);

    /**
     * Sets whether {@link #facet} and {@link #line3} draw only where nothing nearer has been drawn. A greater z is
     * nearer. The default is off.
     */
    void depthBuffer(boolean on);

    /** Sets whether {@link #facet} and {@link #line3} dither between a pixel's possible levels. The default is on. */
    void dither(boolean on);

    /**
     * Dims {@link #facet} and {@link #line3} with distance, from full brightness at {@code frontZ} to {@code percent}
     * of it at the smaller {@code backZ}. The percentage is from 0 to 100, and 100 turns the dimming off.
     */
    void depthCue(int frontZ, int backZ, int percent);

    /**
     * Sets whether {@link #depthCue} treats z as a constant divided by the distance, as in a perspective view.
     * Brightness then falls linearly with the distance instead of with z.
     */
    void reciprocalDepth(boolean on);

    /** Empties the depth buffer inside the clip rectangle. {@link Graphics#clear} empties all of it. */
    void clearDepth();

    /**
     * Fills a convex polygon of 3 to 16 vertices, shaded by the lights. Each vertex is six numbers: x, y, z, and the x,
     * y and z of its normal. A greater z is nearer to the viewer.
     */
    void facet(int... vertices);

    /** Draws a thin, solid line that obeys the depth buffer and the depth cue. A greater z is nearer. */
    void line3(int x0, int y0, int z0, int x1, int y1, int z1);

    /** Draws the current {@link #marker} at each point. The points are given as x0, y0, x1, y1 and so on. */
    void polymarker(int... points);

    /** Fills the circle with centre (xc, yc) and a radius of 0 to 32767. */
    void disc(int xc, int yc, int radius);

    /** Fills the ellipse with centre (xc, yc), horizontal radius rx and vertical radius ry. */
    void oval(int xc, int yc, int rx, int ry);

    /**
     * Draws an arc of the ellipse with centre (xc, yc) and radii rx and ry. The arc begins {@code start} degrees
     * anticlockwise from the right, and continues anticlockwise for {@code sweep} degrees.
     */
    void arc(int xc, int yc, int rx, int ry, int start, int sweep);

    /** Fills the area between an {@link #arc} and the line that joins its ends. The angles are in degrees. */
    void chord(int xc, int yc, int rx, int ry, int start, int sweep);

    /** Fills the pie slice between an {@link #arc} and its centre. The angles are in degrees. */
    void sector(int xc, int yc, int rx, int ry, int start, int sweep);

    /**
     * Draws a parabola with its vertex at (x, y). Its ends are {@code halfWidth} to each side and {@code height}
     * higher.
     */
    void parabola(int x, int y, int halfWidth, int height);

    /**
     * Draws the left and right branches of the hyperbola with centre (xc, yc) and semi-axes a and b, as far as
     * {@code halfHeight} above and below the centre.
     */
    void hyperbola(int xc, int yc, int a, int b, int halfHeight);

    /** Fills several closed contours as one polygon, by the fill {@link #rule}. Each contour is x0, y0, x1, y1... */
    void area(int[]... contours);

    /** Fills outwards from (x, y), and stops at pixels that have the value {@code boundary}. */
    void boundaryFill(int x, int y, int boundary);

    /**
     * Repaints the region around (x, y) whose pixels are blends of a foreground and a background colour, both 0xRRGGBB.
     * The drawing colour replaces the foreground, and each pixel keeps its proportions.
     */
    void softFill(int x, int y, int foregroundRgb, int backgroundRgb);

    /**
     * Repaints the region around (x, y) whose pixels are blends of a foreground and two background colours, all
     * 0xRRGGBB. The drawing colour replaces the foreground, and each pixel keeps its proportions.
     */
    void softFill(int x, int y, int foregroundRgb, int firstRgb, int secondRgb);

    /**
     * Stretches a grid of pixel values over the rectangle whose lower left corner is (x, y). The values are listed row
     * by row from the top, with {@code columns} in each row.
     */
    void cells(int x, int y, int width, int height, int columns, int... values);

    /** Draws one pixel, or a dot on a stroke display. */
    void point(int x, int y);

    /** Draws a line, both ends included. */
    void line(int x0, int y0, int x1, int y1);

    /** Draws connected lines through points, which are given as x0, y0, x1, y1 and so on. */
    void polyline(int... points);

    /** Sets the current position, from which {@link #drawTo} and {@link #drawBy} draw. */
    void moveTo(int x, int y);

    /** Draws a line from the current position to (x, y), which becomes the current position. */
    void drawTo(int x, int y);

    /** Moves the current position by an offset. */
    void moveBy(int dx, int dy);

    /** Draws a line from the current position by an offset. The line's end becomes the current position. */
    void drawBy(int dx, int dy);

    /** Draws the outline of the circle with centre (xc, yc) and a radius of 0 to 32767. {@link #disc} fills one. */
    void circle(int xc, int yc, int radius);

    /** Draws the outline of the ellipse with centre (xc, yc) and radii rx and ry. {@link #oval} fills one. */
    void ellipse(int xc, int yc, int rx, int ry);

    /** Fills a rectangle of width by height pixels whose lower left corner is (x, y). */
    void rect(int x, int y, int width, int height);

    /** Fills a polygon, whose vertices are given as x0, y0, x1, y1 and so on. */
    void polygon(int... points);

    /** Fills the connected region of pixels that have the same value as the pixel at (x, y). */
    void flood(int x, int y);

    /** Draws text. Its baseline starts at (x, y), unless {@link #textAlign} has changed that. */
    void text(int x, int y, String text);
}
