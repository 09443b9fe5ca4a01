package org.etmfd.io.internal.gridded;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.etmfd.diagnostics.InputException;
import org.etmfd.plugin.GridReader;

/**
 * The entry for files of arrays, whose first bytes say which kind they are. It names no class of
 * jHDF, which so loads only when a file is read.
 */
public final class ArrayGridReader implements GridReader {
  private static final int HDF5_AFTER_MATLAB_HEADER = 512;

  @Override
  public List<String> extensions() {
    return List.of("h5", "hdf5", "nc", "nc4", "cdf", "mat", "npy", "npz");
  }

  @Override
  public Data read(Request request) throws IOException {
    try (ArrayFile file = open(request.file())) {
      return new ArrayGrid(request, file).read();
    }
  }

  static ArrayFile open(Path file) throws IOException {
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = new String(in.readNBytes(HDF5_AFTER_MATLAB_HEADER + 4), StandardCharsets.ISO_8859_1);
    }
    if (start.startsWith("CDF")) {
      return new ClassicNetcdfFile(file);
    }
    if (start.startsWith(NumpyFile.MAGIC) || start.startsWith("PK")) {
      return new NumpyFile(file, start.startsWith("PK"));
    }
    String name = file.toString().toLowerCase(Locale.ROOT);
    boolean matlab = name.endsWith(".mat") || start.startsWith("MATLAB");
    boolean hdf5 =
        start.startsWith("HDF", 1) || start.startsWith("HDF", HDF5_AFTER_MATLAB_HEADER + 1);
    if (matlab && !hdf5) {
      throw new InputException(
          "",
          start.startsWith("MATLAB 5")
              ? "this is a MAT-file of version 5, 6 or 7, and only version 7.3 can be read"
              : "this is not a MAT-file of version 7.3, the only one that can be read",
          "save it in MATLAB with save('file.mat', '-v7.3'); or load it with scipy.io.loadmat, and write its arrays with numpy.savez");
    }
    if (name.matches(".*\\.np[yz]") && !hdf5) {
      throw new InputException("", "this is not a NumPy file", "write it with numpy.save");
    }
    return Hdf5ArrayFile.open(file, matlab);
  }
}
