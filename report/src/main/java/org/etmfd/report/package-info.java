/** One self-contained HTML page of results, with charts, that works offline. */
@NullMarked
package org.etmfd.report;

import org.jspecify.annotations.NullMarked;
