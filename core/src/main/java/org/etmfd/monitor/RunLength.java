package org.etmfd.monitor;

/**
 * How long a planned run is, for a monitor whose memory grows with it.
 *
 * @param steps for a run until decay, the likely number rather than the most
 * @param sourcesEnd as {@link Recording#sourcesEnd}
 * @param highestFrequency as {@link Recording#highestFrequency}
 */
public record RunLength(double dt, double steps, double sourcesEnd, double highestFrequency) {}
