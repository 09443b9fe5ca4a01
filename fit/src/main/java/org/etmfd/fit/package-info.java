/**
 * Passive media fitted to measured optical constants, in SI: read them with {@link
 * org.etmfd.fit.OpticalData#read}, and fit them with {@link org.etmfd.fit.Fit#of}.
 */
@NullMarked
package org.etmfd.fit;

import org.jspecify.annotations.NullMarked;
