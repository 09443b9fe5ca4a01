/** Reads quantities that vary in space from HDF5, netCDF, MATLAB and NumPy files. */
@NullMarked
package org.etmfd.io.internal.gridded;

import org.jspecify.annotations.NullMarked;
