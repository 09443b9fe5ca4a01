/** The plugins that put the built-in media into case files. */
@NullMarked
package org.etmfd.media.internal;

import org.jspecify.annotations.NullMarked;
