/** What sources and monitors both need to know of waves. */
@NullMarked
package org.etmfd.devices.internal.wave;

import org.jspecify.annotations.NullMarked;
