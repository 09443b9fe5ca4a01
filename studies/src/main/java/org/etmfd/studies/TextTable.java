package org.etmfd.studies;

import java.util.List;
import org.etmfd.report.Report;

/** A table for people to read, with its numbers already rounded. */
public record TextTable(String caption, List<String> header, List<List<String>> rows) {
  /** Copies the lists. */
  public TextTable {
    header = List.copyOf(header);
    rows = rows.stream().map(List::copyOf).toList();
  }

  /** Adds this table to a page. */
  public void addTo(Report report) {
    report.table(caption, header, rows);
  }
}
