package org.etmfd.studies;

import java.util.List;
import java.util.Map;
import org.etmfd.diagnostics.Problem;
import org.etmfd.report.Report;

/** What a study found, in the forms that the commands print and write. */
public interface Findings {
  /** Returns the main results. */
  List<TextTable> tables();

  /** Returns the notes and warnings, keyed like those of a plan. */
  List<Problem> problems();

  /** Returns the text of each CSV file, by its name. */
  Map<String, String> csvFiles();

  /** Returns a new page with the charts and tables, to which more can be added. */
  Report report(String subtitle);
}
