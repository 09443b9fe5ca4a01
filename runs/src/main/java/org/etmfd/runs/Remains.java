package org.etmfd.runs;

import org.etmfd.io.FolderOutput;
import org.etmfd.solver.Plan;

/**
 * What the summary and the report need of a run. It lacks the simulation, so that the page can be
 * built in the memory that the fields had.
 */
record Remains(
    Plan plan,
    FolderOutput output,
    Exhibits exhibits,
    Preview preview,
    String kernel,
    int threads,
    double amplitudeLeft) {}
