/**
 * One Fourier mode under a scheme, an integrator and a medium: its frequency, and when it grows.
 */
@NullMarked
package org.etmfd.internal.stability;

import org.jspecify.annotations.NullMarked;
