/**
 * The built-in {@link org.etmfd.devices.source.Sources} and {@link
 * org.etmfd.devices.source.Waveforms}.
 */
@NullMarked
package org.etmfd.devices.source;

import org.jspecify.annotations.NullMarked;
