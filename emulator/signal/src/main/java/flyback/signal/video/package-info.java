/** What travels on a video cable: timed runs of sync, blanking, border and picture. Start with {@link VideoSink}. */
package flyback.signal.video;
