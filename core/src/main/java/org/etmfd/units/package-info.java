/** Systems of units and the physical dimensions of parameters. */
@NullMarked
package org.etmfd.units;

import org.jspecify.annotations.NullMarked;
