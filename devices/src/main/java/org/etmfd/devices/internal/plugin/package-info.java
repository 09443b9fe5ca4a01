/** Declares the built-in devices to case files. */
@NullMarked
package org.etmfd.devices.internal.plugin;

import org.jspecify.annotations.NullMarked;
