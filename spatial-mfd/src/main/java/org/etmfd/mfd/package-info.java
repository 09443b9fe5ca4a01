/** Yee's scheme and the mimetic finite difference schemes. */
@NullMarked
package org.etmfd.mfd;

import org.jspecify.annotations.NullMarked;
