/** The sources' currents on the grid, and their waveforms in time. */
@NullMarked
package org.etmfd.internal.source;

import org.jspecify.annotations.NullMarked;
