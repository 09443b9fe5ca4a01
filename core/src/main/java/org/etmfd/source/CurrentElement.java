package org.etmfd.source;

import org.etmfd.grid.Point;
import org.etmfd.math.Complex;

/**
 * The part of a {@link Current} that one sample of the grid takes.
 *
 * @param moment the density times the volume that the sample stands for; real, but for a Bloch
 *     phase
 * @param delay that of the waveform here
 */
public record CurrentElement(Point at, Complex moment, double delay) {}
