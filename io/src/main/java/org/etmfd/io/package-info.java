/** The output folder, and the files in it: CSV, JSON, HDF5 and VTK. */
@NullMarked
package org.etmfd.io;

import org.jspecify.annotations.NullMarked;
