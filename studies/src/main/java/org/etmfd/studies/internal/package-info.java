/** Helpers of the studies. */
@NullMarked
package org.etmfd.studies.internal;

import org.jspecify.annotations.NullMarked;
