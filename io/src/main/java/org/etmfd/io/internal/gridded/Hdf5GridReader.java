package org.etmfd.io.internal.gridded;

import java.util.List;
import org.etmfd.plugin.GridReader;

/** The entry for HDF5. It names no class of jHDF, which so loads only when a file is read. */
public final class Hdf5GridReader implements GridReader {
  @Override
  public List<String> extensions() {
    return List.of("h5", "hdf5");
  }

  @Override
  public Data read(Request request) {
    return Hdf5Grid.read(request);
  }
}
