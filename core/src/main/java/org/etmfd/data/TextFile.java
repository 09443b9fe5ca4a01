package org.etmfd.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Location;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;

/** Reads text in UTF-8 or UTF-16, with or without a byte-order mark, or else in Windows-1252. */
public final class TextFile {
  private TextFile() {}

  /**
   * Returns a file's text, with every line ending in a line feed.
   *
   * @throws InputException if it cannot be read, has more than {@code maxBytes} or is not text
   */
  public static String read(Path file, int maxBytes) {
    if (Files.isDirectory(file)) {
      throw refusal(file, "this is a folder", "name a file");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > maxBytes) {
        throw tooLarge(file, maxBytes);
      }
      bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : in.readNBytes(maxBytes + 1);
    } catch (NoSuchFileException e) {
      throw refusal(file, "there is no such file", "check the name and the folder");
    } catch (AccessDeniedException e) {
      throw refusal(file, "the file may not be read", "check its permissions");
    } catch (IOException e) {
      throw refusal(
          file, "the file cannot be read: " + e.getMessage(), "check the name and the disk");
    }
    if (bytes.length > maxBytes) {
      throw tooLarge(file, maxBytes);
    }
    String text = decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw refusal(
          file, "this is not a text file", "save it as plain text (from a spreadsheet, as CSV)");
    }
    return text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String decode(byte[] bytes) {
    if (bytes.length >= 2) {
      int start = (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
      // Without a mark, UTF-16 shows by the zero half of an ASCII character.
      if (start == 0xfeff || (bytes[0] == 0 && bytes[1] != 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
      if (start == 0xfffe || (bytes[0] != 0 && bytes[1] == 0)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
    }
    return new String(
        bytes, isUtf8(bytes) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252"));
  }

  private static boolean isUtf8(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer scrap = CharBuffer.allocate(1 << 13);
    CoderResult result;
    do {
      result = decoder.decode(in, scrap.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  private static InputException tooLarge(Path file, int maxBytes) {
    return refusal(
        file,
        "the file is larger than the limit of " + Numbers.bytes(maxBytes),
        "check that it is the right file; large grids of data belong in HDF5");
  }

  private static InputException refusal(Path file, String message, String remedy) {
    return new InputException(
        List.of(Problem.error("", message, remedy).at(new Location(file.toString(), 0))));
  }
}
