/** The built-in walls and absorbing layers; see {@link org.etmfd.devices.boundary.Boundaries}. */
@NullMarked
package org.etmfd.devices.boundary;

import org.jspecify.annotations.NullMarked;
