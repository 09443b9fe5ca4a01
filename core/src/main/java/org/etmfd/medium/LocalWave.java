package org.etmfd.medium;

import org.etmfd.grid.Point;

/**
 * A wave that travels at one place of a medium that gyrates.
 *
 * @param frequency in cycles
 * @param direction a unit vector
 * @param wavenumber the real part of |k|
 */
public record LocalWave(
    Point at, LinearSystem medium, double frequency, Point direction, double wavenumber) {}
