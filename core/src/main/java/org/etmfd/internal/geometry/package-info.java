/** What fills a cell, and which side of a surface a sample is on. Nothing here mixes media. */
@NullMarked
package org.etmfd.internal.geometry;

import org.jspecify.annotations.NullMarked;
