/** Sources, as currents with a profile in space and a waveform in time. */
@NullMarked
package org.etmfd.source;

import org.jspecify.annotations.NullMarked;
