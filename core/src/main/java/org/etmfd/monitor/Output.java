package org.etmfd.monitor;

import java.util.List;

/** Where monitors put their results: a folder, or memory. */
public interface Output {
  /** Opens a table. In a resumed run it goes on from the rows that it had at the checkpoint. */
  Table table(String name, Table.Kind kind, List<Column> columns);

  /**
   * Stores arrays of field values. The output may keep them, so the caller must not change them
   * afterwards.
   */
  void fields(FieldSet fields);

  /** Stores one number that sums up a result, named like {@code modes.frequency}. */
  void scalar(String name, double value);
}
