/** What stands in the domain: objects, their shapes, and the boundaries around them. */
@NullMarked
package org.etmfd.scene;

import org.jspecify.annotations.NullMarked;
