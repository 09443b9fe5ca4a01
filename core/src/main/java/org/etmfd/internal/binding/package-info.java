/** Checks the YAML tree against declared parameters, and calls the plugins that it names. */
@NullMarked
package org.etmfd.internal.binding;

import org.jspecify.annotations.NullMarked;
