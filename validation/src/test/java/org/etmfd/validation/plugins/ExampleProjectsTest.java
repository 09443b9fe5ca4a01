package org.etmfd.validation.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etmfd.casefile.Parts;
import org.etmfd.plugin.Catalog;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Plugin;
import org.etmfd.scene.Shape;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The projects in examples/, and the Java in the docs. */
class ExampleProjectsTest {
  private static final Path PLUGIN = Workshop.ROOT.resolve("examples/plugin");
  private static final Path TUTORIAL = Workshop.ROOT.resolve("docs/plugins.md");

  @TempDir Path temp;

  @Test
  void theExamplePluginsJarRunsItsCaseAtFourthOrder() throws Exception {
    Workshop.compile(PLUGIN.resolve("src/main/java"), temp.resolve("classes"));
    Workshop.jar(
        temp.resolve("jars/drude-smith.jar"),
        temp.resolve("classes"),
        PLUGIN.resolve("src/main/resources"));
    for (String scheme : List.of("mfd+etd", "mfd-symmetric+pade")) {
      assertThat(
              Workshop.observedOrder(
                  PLUGIN.resolve("cavity.yaml"), temp.resolve("jars"), scheme, temp.resolve("out")))
          .isCloseTo(4, within(0.1));
    }
  }

  @Test
  void theLibraryExampleConvergesAtFourthOrder() throws Exception {
    Workshop.compile(Workshop.ROOT.resolve("examples/library/src"), temp);
    Workshop.assertFourthOrder(java("org.example.PlasmaCavity"));
  }

  @Test
  @Tag("slow")
  void theTutorialShowsTheExampleAndItsOtherPluginsWork() throws Exception {
    List<String> blocks = javaBlocks(TUTORIAL);
    for (String file :
        List.of(
            "main/java/org/example/DrudeSmith",
            "test/java/org/example/DrudeSmithTest",
            "main/java/org/example/Pade",
            "test/java/org/example/PadeTest")) {
      assertThat(blocks).contains(Files.readString(PLUGIN.resolve("src/" + file + ".java")));
    }
    // Each block is a whole file, imports included.
    for (String block : blocks) {
      Files.writeString(
          temp.resolve(block.replaceFirst("(?s).*?class (\\w+).*", "$1.java")), block);
    }
    Files.writeString(
        temp.resolve("RungeKutta4Test.java"),
        """
        class RungeKutta4Test extends org.etmfd.testkit.IntegratorContract {
          protected org.etmfd.time.TimeIntegrator integrator() { return new RungeKutta4(); }
          protected int order() { return 4; }
        }
        """);
    Path classes = temp.resolve("classes");
    Workshop.compile(temp, classes);
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      for (String test : List.of("RungeKutta4Test", "WideCurlTest")) {
        assertThat(runContract(loader.loadClass(test))).hasSize(3);
      }
    }
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve(Plugin.class.getName()),
        "RungeKutta4\nRingPlugin\nWideCurl\n");
    Workshop.jar(temp.resolve("jars/tutorial.jar"), classes);
    assertThat(
            Workshop.observedOrder(
                Workshop.ROOT.resolve("examples/cavity.yaml"),
                temp.resolve("jars"),
                "wide+rk4",
                temp.resolve("out")))
        .isCloseTo(4, within(0.1));
    Shape ring =
        Parts.of(Units.SI, 2)
            .with(Catalog.load(List.of(temp.resolve("jars"))))
            .create(Kind.SHAPE, "{shape: ring, center: [0, 0], radius: 2 mm, width: 0.5 mm}");
    assertThat(ring.signedDistance(1.6e-3, 0, 0)).isCloseTo(-1e-4, within(1e-12));
  }

  @Test
  void theTutorialNamesEveryKindOfParameter() throws IOException {
    assertThat(Files.readString(TUTORIAL))
        .contains(
            Stream.concat(
                    Stream.of(Parameter.class.getMethods())
                        .filter(method -> Modifier.isStatic(method.getModifiers()))
                        .map(Method::getName),
                    Stream.of(Dimension.values()).map(Dimension::name))
                .map(name -> "`" + name + "`")
                .toList());
  }

  @Test
  @Tag("slow")
  void theLibraryPagesCodeRuns() throws Exception {
    String imports =
        Stream.of(
                "casefile",
                "devices.initial",
                "devices.monitor",
                "etd",
                "grid",
                "leapfrog",
                "media",
                "medium",
                "mfd",
                "model",
                "monitor",
                "plugin",
                "solver",
                "studies",
                "studies.compare",
                "studies.dispersion",
                "units")
            .map(name -> "import org.etmfd." + name + ".*;\n")
            .collect(Collectors.joining());
    Files.writeString(
        temp.resolve("Page.java"),
        imports
            + "import java.nio.file.Path; import java.util.List;\nclass Page { public static void main(String[] args) {\n"
            + String.join("", javaBlocks(Workshop.ROOT.resolve("docs/library.md")))
            + "}}");
    Workshop.compile(temp, temp);
    assertThat(java("Page")).contains("yee+leapfrog 16 ", "mfd+etd 32 ");
  }

  private String java(String mainClass) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return Workshop.execute(
        Workshop.ROOT, java, "-cp", Workshop.CLASS_PATH + File.pathSeparator + temp, mainClass);
  }

  private static List<String> javaBlocks(Path page) throws IOException {
    return Pattern.compile("(?s)```java\\R(.*?)```")
        .matcher(Files.readString(page))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  /** Runs the tests that a class inherits from a contract, and returns their names. */
  private static List<String> runContract(Class<?> type) throws ReflectiveOperationException {
    Constructor<?> constructor = type.getDeclaredConstructor();
    constructor.setAccessible(true);
    List<String> passed = new ArrayList<>();
    for (Method method : type.getMethods()) {
      if (method.isAnnotationPresent(Test.class)) {
        method.invoke(constructor.newInstance());
        passed.add(method.getName());
      }
    }
    return passed;
  }
}
