package org.etmfd.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Location;
import org.etmfd.diagnostics.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Writes a case to start from. */
@Command(
    name = "init",
    header = "Write a commented case to start from.",
    footer = "%nExample:%n  etmfd init slab.yaml")
final class InitCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The file to write (default: case.yaml). It must not exist yet.")
  private Path file = Path.of("case.yaml");

  @Override
  public Integer call() {
    if (Files.isDirectory(file)) {
      throw refusal("this is a folder", "name a file, such as " + file.resolve("case.yaml"));
    }
    try (InputStream template =
        Objects.requireNonNull(InitCommand.class.getResourceAsStream("starting-case.yaml"))) {
      Path folder = file.getParent();
      if (folder != null && !Files.exists(folder)) {
        Files.createDirectories(folder);
      }
      OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
      try (out) {
        template.transferTo(out);
      } catch (IOException e) {
        // A cut case might still be a valid one.
        Files.delete(file);
        throw e;
      }
    } catch (FileAlreadyExistsException e) {
      throw refusal(
          "this file exists already, and stays as it is",
          "give another name: etmfd init other.yaml");
    } catch (IOException e) {
      throw refusal(
          "the file cannot be written: " + e.getMessage(), "choose a folder that you may write to");
    }
    out().println("Wrote " + file + ". Edit it, then try it with 'etmfd check' and 'etmfd run'.");
    return DONE;
  }

  private InputException refusal(String message, String remedy) {
    return new InputException(
        List.of(Problem.error("", message, remedy).at(new Location(file.toString(), 0))));
  }
}
