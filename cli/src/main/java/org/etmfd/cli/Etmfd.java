package org.etmfd.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etmfd.runs.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. */
@Command(
    name = "etmfd",
    description = "Solves Maxwell's equations in dispersive media, to fourth order.",
    mixinStandardHelpOptions = true,
    versionProvider = Etmfd.VersionLine.class,
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:failed while running",
      "2:bad input; nothing was run or overwritten"
    },
    footer = {
      "",
      "Start with:  etmfd run examples/cavity.yaml",
      "More on one: etmfd COMMAND --help"
    })
public final class Etmfd {
  /** The commands, in the order of the help. */
  private static final List<Class<?>> COMMANDS =
      List.of(
          // One a line.
          RunCommand.class,
          CheckCommand.class,
          ViewCommand.class,
          ConvergeCommand.class,
          CompareCommand.class,
          DispersionCommand.class,
          PaperCommand.class,
          SweepCommand.class,
          BandsCommand.class,
          InitCommand.class,
          PluginsCommand.class,
          SchemaCommand.class,
          FitCommand.class,
          MaterialsCommand.class,
          CompletionCommand.class,
          CommandLine.HelpCommand.class);

  private Etmfd() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    // jHDF logs through SLF4J, which would otherwise complain that nobody listens.
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    Signals.ownProcess();
    Signals.exit(execute(writer(standardOutput()), writer(System.err), args));
  }

  /** Runs a command in this process, and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    int status = dispatch(out, err, args);
    if (!out.checkError()) {
      return status;
    }
    err.println("error: cannot write to standard output, so what it holds is cut short");
    err.println("  free some space, or send it to another disk");
    err.flush();
    return Math.max(status, Subcommand.FAILED);
  }

  private static int dispatch(PrintWriter out, PrintWriter err, String... args) {
    try {
      return commandLine(args)
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler((e, unused) -> Failures.usage(e, err))
          .setExecutionExceptionHandler((e, command, parsed) -> Failures.report(e, err))
          .execute(args.length == 0 ? new String[] {"--help"} : args);
    } catch (RuntimeException | Error e) {
      return Failures.report(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Returns the parser. Reading a command's options takes time, so it has only those it needs. */
  static CommandLine commandLine(String... args) {
    CommandLine root = new CommandLine(new Etmfd());
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                type ->
                    args.length > 0
                        && Subcommand.class.isAssignableFrom(type)
                        && type.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    (named.isEmpty() ? COMMANDS : named).forEach(root::addSubcommand);
    return root;
  }

  /**
   * System.out hides failed writes. That suits only a pipe, whose reader may leave early as {@code
   * head} does, and has a status of its own.
   */
  private static OutputStream standardOutput() {
    int typeBits = 0xf000;
    int pipe = 0x1000;
    try {
      if (((Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & typeBits) == pipe) {
        return System.out;
      }
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException notUnix) {
      // Then every failed write counts.
    }
    return new FileOutputStream(FileDescriptor.out);
  }

  private static PrintWriter writer(OutputStream stream) {
    // Only the Windows console has an encoding of its own.
    String console =
        System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding", "UTF-8"));
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    Charset charset =
        windows && Charset.isSupported(console) ? Charset.forName(console) : StandardCharsets.UTF_8;
    return new PrintWriter(new OutputStreamWriter(stream, charset), true);
  }

  static final class VersionLine implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"etmfd " + Version.number(), "Java " + Runtime.version()};
    }
  }
}
