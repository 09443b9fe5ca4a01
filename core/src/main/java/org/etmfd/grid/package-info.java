/**
 * The staggered grid, and the points, boxes and field components on it. A 2D grid lies in z = 0.
 */
@NullMarked
package org.etmfd.grid;

import org.jspecify.annotations.NullMarked;
