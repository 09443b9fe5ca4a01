/** The built-in media, for Java programs. */
@NullMarked
package org.etmfd.media;

import org.jspecify.annotations.NullMarked;
