/** The built-in initial fields; see {@link org.etmfd.devices.initial.InitialConditions}. */
@NullMarked
package org.etmfd.devices.initial;

import org.jspecify.annotations.NullMarked;
