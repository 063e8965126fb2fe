/**
 * Linear light, as a screen hands it to an observer. Start with {@link LightSource}, which fills an {@link Exposure}; a
 * {@link Phosphor} gives the colour and decay of each of its planes. A new kind of screen implements {@link Screen} and
 * {@link ScreenSpec}.
 */
package flyback.monitor.light;
