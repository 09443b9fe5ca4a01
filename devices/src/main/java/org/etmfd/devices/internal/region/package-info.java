/** Boxes as sources and monitors use them. */
@NullMarked
package org.etmfd.devices.internal.region;

import org.jspecify.annotations.NullMarked;
