/** Harmonic inversion: the decaying sinusoids that make up a signal. */
@NullMarked
package org.etmfd.devices.internal.harmonic;

import org.jspecify.annotations.NullMarked;
