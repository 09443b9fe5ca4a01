/** The built-in shapes; see {@link org.etmfd.devices.shape.Shapes}. */
@NullMarked
package org.etmfd.devices.shape;

import org.jspecify.annotations.NullMarked;
