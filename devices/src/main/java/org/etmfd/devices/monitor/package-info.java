/** The built-in monitors; see {@link org.etmfd.devices.monitor.Monitors}. */
@NullMarked
package org.etmfd.devices.monitor;

import org.jspecify.annotations.NullMarked;
