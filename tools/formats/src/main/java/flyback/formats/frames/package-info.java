/** Moving pictures that are read a frame at a time: Y4M, and PNG or Netpbm pictures one after another. Start with
 * {@link FrameReader}. */
package flyback.formats.frames;
