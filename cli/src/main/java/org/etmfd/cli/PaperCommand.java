package org.etmfd.cli;

import java.util.ArrayList;
import java.util.List;
import org.etmfd.io.OutputFolder;
import org.etmfd.plugin.Catalog;
import org.etmfd.studies.paper.Paper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Reproduces the paper. */
@Command(
    name = "paper",
    header = "Reproduce the paper's experiments.",
    description =
        "Computes both experiments and the appendix of Bokil, Gyrya and McGregor (arXiv:1604.01097), and sets the printed values beside them. Writes table1.csv, table2.csv, anisotropy.csv, appendix.csv and report.html into out/paper.",
    footer = {"", "Example:", "  etmfd paper --cells 16,32,64"})
final class PaperCommand extends StudyCommand {
  @Option(
      names = "--cells",
      paramLabel = "N",
      split = ",",
      order = 1,
      description = "The grids of Experiment 2 (default: 16,32,64,128,256).")
  private List<Integer> cells = new ArrayList<>();

  @Override
  public Integer call() {
    try (OutputFolder folder = open("paper", "paper", List.of(), Paper.FILES)) {
      Paper paper =
          Paper.compute(cells.isEmpty() ? Paper.CELLS : cells, Catalog.standard(), this::progress);
      paper.problems().forEach(this::warn);
      publish(paper, folder, paper.report("Bokil, Gyrya and McGregor, arXiv:1604.01097"));
    }
    return DONE;
  }
}
