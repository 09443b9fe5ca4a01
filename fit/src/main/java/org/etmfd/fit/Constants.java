package org.etmfd.fit;

import java.util.Optional;

/**
 * What a file states: n and k, or ε′ and ε″.
 *
 * @param unit the file's own, for messages and charts
 * @param credit the publication, if the file names one
 */
record Constants(
    Optional<OpticalSeries> real,
    Optional<OpticalSeries> imaginary,
    boolean index,
    SpectralUnit unit,
    String credit) {}
