package org.etmfd.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Location;
import org.etmfd.diagnostics.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DataTableTest {
  private static final String CLEAN = "wavelength (µm),n,k\n0.4,1.5,2\n0.5,-1.25,3e-2\n1200,7,0\n";
  private final Problems problems = new Problems();

  private DataTable parse(String text) {
    return DataTable.parse(text.replace('¶', '\n'), new Location("t.csv", 1), problems);
  }

  private void assertClean(DataTable table) {
    assertThat(table.headings().get(0).unit()).isEqualTo("μm");
    Samples n = table.samples(0, table.find("n").orElseThrow(), problems);
    assertThat(n.positions()).containsExactly(0.4, 0.5, 1200);
    assertThat(n.values()).containsExactly(1.5, -1.25, 7);
    assertThat(table.samples(0, table.find("k").orElseThrow(), problems).values())
        .containsExactly(2, 0.03, 0);
    assertThat(problems.list()).isEmpty();
  }

  static Stream<String> spellings() {
    String spaced = CLEAN.replace(",", "  ");
    return Stream.of(
        CLEAN,
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", ",\r\n,,\r\n \r\n"),
        CLEAN.replace(",", " , "),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(',', '\t').replace('.', ','),
        CLEAN.replace(',', ' ').replace('.', ','),
        CLEAN.replaceAll("([^,\n]+)", "\"$1\"").replace('.', ','),
        CLEAN.replace("-", "−").replace("3e", "3.0D"),
        CLEAN.replace(",n,k", ",N,K").replace(" (µm)", "_µm"),
        CLEAN.replace(" (µm),n,k", ",n,k\nµm,-,1"),
        CLEAN.replace(",k\n", ",k,note\n").replace(",2\n", ",2,\"as \"\"new\"\", 3\"\n"),
        CLEAN.replace(',', '\t').replace("0.4\t", "0.4\t\t"),
        "sep=,\nGold at 300 K\nPoints,3\nRange,0.4,1200\n\n" + CLEAN,
        "```csv\n" + CLEAN + "```\n",
        "# Made by hand\n# " + spaced.replace("k\n", "k\n# three more words\n"),
        "Gold film\nVacuum " + CLEAN.replace(',', ' ').replace(" 2\n", " 2 # doubtful\n"),
        "wavelength [µm],n,k\n1200,7,0\n0.4,1.5,2\n% again\n0.5,-1.25,0.03\n0.4,1.5,2",
        "wl / µm,n\n0.4,1.5\n0.5,-1.25\n1200,7\n\nwl / µm,k\n0.4,2\n0.5,0.03\n1200,0");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheSameTable(String text) {
    assertClean(parse(text));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void everyEncodingGivesTheSameTable(String charset, boolean mark, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("t.csv");
    Files.writeString(file, (mark ? "\uFEFF" : "") + CLEAN, Charset.forName(charset));
    assertClean(DataTable.read(file, problems));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "' '                             | t.csv: error: the table is empty",
        "t,v                             | t.csv: error: the table has no rows of numbers",
        "t,v¶1,2¶1,2                     | has only one sample",
        "t,v¶ca. 1,2¶2,3¶3,4             | t.csv:2: error: 'ca. 1' in column 't' is not a finite",
        "t,v¶1,2¶#DIV/0!,3¶3,4           | t.csv:3: error: '#DIV/0!'",
        "t,v¶1,2¶2,1e999¶3,4             | t.csv:3: error: '1e999'",
        "t,v¶1,2¶2,10³¶3,4               | t.csv:3: error: '10³'",
        "t,v¶1,5,2,5¶2,5,3,5             | t.csv:2: error: the row '1,5,2,5' has 4 cells",
        "t,v¶900,2.5¶1,200,3.5¶950,1     | t.csv:3: error: the row",
        "t,v¶900,2.5¶\"1,200\",3.5       | t.csv:3: error: '1,200' in column 't' may have a thousands",
        "t;v¶900;2,5¶1.200;3,5           | t.csv:3: error: '1.200' in column 't' may have a thousands",
        "t;v¶900;2,5¶1 200,5;3,5¶950;1   | t.csv:3: error: '1 200,5' in column 't' has a thousands",
        "1 2 3¶2 4¶3 4 5                 | t.csv:2: error: the row '2 4' has 2 cells"
      })
  void aBadTableIsRefusedWithItsLineAndCause(String text, String message) {
    assertThatThrownBy(() -> parse(text).samples(0, 1, problems))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void rowsThatAreLeftOutOrAveragedGetAWarning() {
    Samples samples = parse("t,v¶0,n/a¶1,2¶2,¶second run¶3,4¶3,6").samples(0, 1, problems);
    assertThat(samples.positions()).containsExactly(1, 3);
    assertThat(samples.values()).containsExactly(2, 5);
    assertThat(problems.list())
        .extracting(p -> p.location().line())
        .containsExactlyInAnyOrder(2, 5, 7);
  }

  @Test
  void theWidestTableIsReadAndAWiderOneRefused() {
    String row = "2.5,".repeat(Lines.MAX_COLUMNS - 1) + "7";
    DataTable table = parse(row + "¶" + row);
    double sum = IntStream.range(0, Lines.MAX_COLUMNS).mapToDouble(c -> table.column(c)[1]).sum();
    assertThat(sum).isEqualTo(2.5 * (Lines.MAX_COLUMNS - 1) + 7);
    assertThatThrownBy(() -> parse("1,2¶" + row + ",1"))
        .hasMessageContainingAll("t.csv:2", "limit of 100000 columns");
  }

  @Test
  void aFileBeyondTheLimitIsRefusedUnread(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("t.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(1_000_000_001);
    }
    assertThatThrownBy(() -> DataTable.read(file, problems)).hasMessageContaining("limit of 1 GB");
  }

  @Property(tries = 1500, seed = "7")
  void aDamagedTableIsRefusedOrLosesNoRowInSilence(@ForAll long seed) {
    Random random = new Random(seed);
    String separator = List.of(",", ";", "\t", " ").get(random.nextInt(4));
    StringBuilder text = new StringBuilder("t (ns),v\n".replace(",", separator));
    for (int row = 0; row < 12; row++) {
      text.append(row + 10.5).append(separator).append(row * 0.25).append('\n');
    }
    String junk = ",;\t \"'.-+eE0(x\0é";
    int damages = 1 + random.nextInt(3);
    for (int i = 0; i < damages; i++) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(2), "" + junk.charAt(random.nextInt(junk.length())));
    }
    Problems found = new Problems();
    Samples samples;
    try {
      samples = DataTable.parse(text.toString(), new Location("t", 1), found).samples(0, 1, found);
    } catch (InputException e) {
      assertThat(e.problems()).allMatch(p -> p.location() != null && !p.remedy().isEmpty());
      return;
    }
    assertThat(DoubleStream.of(samples.values())).allMatch(Double::isFinite);
    assertThat(samples.positions()).isSorted().doesNotHaveDuplicates();
    if (found.list().isEmpty()) {
      long intact =
          IntStream.range(0, 12).filter(row -> samples.at(row + 10.5) == row * 0.25).count();
      assertThat(intact).as("%s", text).isGreaterThanOrEqualTo(12 - damages);
    }
  }
}
