package org.etmfd.internal.gridded;

import java.util.List;
import org.etmfd.plugin.GridReader;

/** The entry for text tables. */
public final class TableGridReader implements GridReader {
  @Override
  public List<String> extensions() {
    return List.of("csv", "tsv", "txt", "dat");
  }

  @Override
  public Data read(Request request) {
    return new TableGrid(request).read();
  }
}
