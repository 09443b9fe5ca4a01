/** Monitors, which read the fields during a run, and the output that they write to. */
@NullMarked
package org.etmfd.monitor;

import org.jspecify.annotations.NullMarked;
