/**
 * One case under several schemes and grids. Start with {@link
 * org.etmfd.studies.compare.Comparison}.
 */
@NullMarked
package org.etmfd.studies.compare;

import org.jspecify.annotations.NullMarked;
