/** What the studies share: the schemes that they take, and the findings that they give. */
@NullMarked
package org.etmfd.studies;

import org.jspecify.annotations.NullMarked;
