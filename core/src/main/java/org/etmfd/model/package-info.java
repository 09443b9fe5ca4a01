/** The validated, immutable description of a run. */
@NullMarked
package org.etmfd.model;

import org.jspecify.annotations.NullMarked;
