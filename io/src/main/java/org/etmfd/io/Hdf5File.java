package org.etmfd.io;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.etmfd.grid.Axis;
import org.etmfd.monitor.FieldArray;
import org.etmfd.monitor.FieldSet;

/** Writes a set of fields as HDF5. */
final class Hdf5File {
  private static final int FORMAT = 1;

  private Hdf5File() {}

  static void write(FieldSet fields, Path file) throws IOException {
    try (WritableHdfFile hdf = HdfFile.write(file)) {
      hdf.putAttribute("format", FORMAT);
      fields.attributes().forEach(hdf::putAttribute);
      for (FieldArray array : fields.arrays()) {
        hdf.putDataset(array.name(), new StreamedDataset(array, fields.dimensions(), hdf));
        for (int a = 0; a < fields.dimensions(); a++) {
          hdf.putDataset(
              array.name() + "_" + Axis.of(a).key(), array.points().coordinates(Axis.of(a)));
        }
      }
    } catch (HdfException e) {
      // jHDF leaves the file open when it fails, so deleting it would not free a full disk.
      Files.write(file, new byte[0]);
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
    }
  }
}
