package org.etmfd.io.internal.gridded;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Link;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.links.SoftLink;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.etmfd.diagnostics.InputException;

/** An HDF5 file, which those of netCDF-4 and of MATLAB 7.3 are too. */
final class Hdf5ArrayFile implements ArrayFile {
  static final String REWRITE =
      "copy the array into a new file without it, as with new['ne'] = old['ne'][...] in h5py";

  private static final int DEEPEST_GROUP = 8;

  private final HdfFile file;
  private final List<StoredArray> arrays = new ArrayList<>();
  private final Map<Long, String> names = new HashMap<>();
  private final Set<Long> groups = new HashSet<>();
  private boolean matlab;
  private boolean netcdf;

  private Hdf5ArrayFile(HdfFile file, boolean matlab) {
    this.file = file;
    this.matlab = matlab;
    netcdf = file.getAttribute("_NCProperties") != null;
    collect(file, "", 0);
    arrays.sort(Comparator.comparing(StoredArray::name));
  }

  static ArrayFile open(Path path, boolean matlab) {
    HdfFile file;
    try {
      file = new HdfFile(path);
    } catch (HdfException e) {
      throw unreadable(e);
    }
    try {
      return new Hdf5ArrayFile(file, matlab);
    } catch (RuntimeException e) {
      file.close();
      throw unreadable(e);
    }
  }

  private static InputException unreadable(RuntimeException e) {
    return new InputException(
        "",
        "this cannot be read as HDF5: " + reason(e),
        "check that the file is whole; virtual datasets, external storage, shared messages and a lone compressed chunk that was never written are not supported, so if it has one, "
            + REWRITE);
  }

  /** jHDF names the feature that it lacks in the innermost exception. */
  static String reason(Throwable e) {
    Throwable cause = e.getCause();
    return cause != null && cause.getMessage() != null
        ? reason(cause)
        : String.valueOf(e.getMessage());
  }

  private void collect(Group group, String prefix, int depth) {
    for (Node node : group) {
      String name = prefix + node.getName();
      if (node instanceof Dataset dataset) {
        names.putIfAbsent(dataset.getAddress(), name);
        add(name, dataset, false);
      } else if (node instanceof SoftLink && node instanceof Link link && !link.isBrokenLink()) {
        if (link.getTarget() instanceof Dataset target) {
          add(name, target, true);
        }
      } else if (node instanceof Group inner
          && depth < DEEPEST_GROUP
          && !name.matches("#(refs|subsystem)#")
          && groups.add(inner.getAddress())) {
        collect(inner, name + "/", depth + 1);
      }
    }
  }

  private void add(String name, Dataset dataset, boolean link) {
    if (dataset.isScalar()) {
      return;
    }
    Hdf5Array array = new Hdf5Array(this, name, (DatasetBase) dataset, link);
    matlab |= array.has("MATLAB_class");
    netcdf |= array.has("_Netcdf4Dimid") || array.isBareDimension();
    if (!array.isBareDimension()) {
      arrays.add(array);
    }
  }

  /** Returns the name of the dataset that a reference points to, or "". */
  String nameAt(long address) {
    return names.getOrDefault(address, "");
  }

  HdfFile hdf() {
    return file;
  }

  @Override
  public List<StoredArray> arrays() {
    return arrays;
  }

  @Override
  public boolean isNetcdf() {
    return netcdf;
  }

  @Override
  public boolean isMatlab() {
    return matlab;
  }

  @Override
  public void close() {
    file.close();
  }
}
